#include "codes/standards.h"

const WbStandard wb_en1993_1_1 = {"EN 1993-1-1", "EN 1993-1-1:2005"};
const WbStandard wb_en1993_1_1_2022 = {"EN 1993-1-1:2022", "EN 1993-1-1:2022"};
const WbStandard wb_en1993_1_5 = {"EN 1993-1-5", "EN 1993-1-5:2006"};
const WbStandard wb_en1993_1_8 = {"EN 1993-1-8", "EN 1993-1-8:2005"};
const WbStandard wb_en1993_1_9 = {"EN 1993-1-9", "EN 1993-1-9:2005"};
const WbStandard wb_aisc360 = {"AISC 360", "AISC 360-22"};
const WbStandard wb_bs7910 = {"BS 7910", "BS 7910:2013"};
