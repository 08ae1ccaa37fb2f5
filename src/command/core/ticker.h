/* The progress of a long command, on the terminal. */
#ifndef COMMAND_CORE_TICKER_H
#define COMMAND_CORE_TICKER_H

#include "weldbench/command.h"

typedef struct WbTicker WbTicker;

/* After a second, and only if messages go to a terminal, shows "optimising: 40 %" until it is
 * stopped. Print nothing meanwhile. */
WbTicker *wb_ticker_start(const WbSession *session, const char *doing);
void wb_ticker_stop(WbTicker *ticker);

#endif
