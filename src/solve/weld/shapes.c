#include "solve/weld/shapes.h"

typedef struct {
    WeldList *welds;
    WeldPlate *plates;
    double throat;
    WeldPlate plate; /* behind the next weld */
} Pen;

typedef struct {
    double x, y;
} Corner;

static void add(const Pen *pen, Weld weld)
{
    pen->plates[pen->welds->count] = pen->plate;
    weld_list_add(pen->welds, weld);
}

static WeldPoint point_of(Corner corner)
{
    return (WeldPoint){.x = corner.x, .y = corner.y};
}

/* Outlines are walked anticlockwise, so the metal is on the right. */
static void add_path(const Pen *pen, const Corner *corners, size_t lines)
{
    for (size_t i = 0; i < lines; i++) {
        if (corners[i].x != corners[i + 1].x || corners[i].y != corners[i + 1].y) {
            add(pen,
                weld_line(point_of(corners[i]), point_of(corners[i + 1]), pen->throat, WELD_RIGHT));
        }
    }
}

static void add_thin_i(Pen *pen, double x, double y)
{
    const Corner plates[3][3] = {
        {{x, y}, {-x, y}, {x, y}}, {{0, y}, {0, -y}, {0, y}}, {{-x, -y}, {x, -y}, {-x, -y}}};
    pen->plate.footing = WELD_ON_MIDDLE;
    for (size_t i = 0; i < 3; i++) {
        add_path(pen, plates[i], 2);
    }
}

/* The four strips behind the root radii hold all the area that the straight ones leave. */
static void add_root(Pen *pen, WeldOutline outline, Corner centre, double from)
{
    const double r = outline.r;
    const double tw = outline.tw;
    const double left = outline.tf * (tw + 2 * r) + 2 * r * tw + (4 - WB_PI) * r * r;
    if (r > 0) {
        pen->plate = (WeldPlate){.t = outline.tf, .share = sqrt(r * r + left / WB_PI) - r};
        add(pen, weld_arc(point_of(centre), r, from, 90, pen->throat, WELD_LEFT));
    }
}

/* One flange and one face of the web: the top and the left for sign = 1, and else the others. */
static void add_half_section(Pen *pen, WeldOutline outline, double sign)
{
    const double tip = sign * outline.b / 2;
    const double top = sign * outline.d / 2;
    const double under = top - sign * outline.tf;
    const double face = sign * outline.tw / 2;
    const Corner root = {face + sign * outline.r, under - sign * outline.r};
    const Corner flange[] = {{root.x, under}, {tip, under},  {tip, top},
                             {-tip, top},     {-tip, under}, {-root.x, under}};
    const Corner web[] = {{-face, root.y}, {-face, -root.y}};
    const double turn = sign > 0 ? 0 : 180;
    pen->plate = (WeldPlate){.t = outline.tf, .share = outline.tf / 2};
    add_path(pen, flange, 5);
    add_root(pen, outline, (Corner){-root.x, root.y}, turn);
    pen->plate = (WeldPlate){.t = outline.tw, .share = outline.tw / 2};
    add_path(pen, web, 1);
    add_root(pen, outline, (Corner){-root.x, -root.y}, turn - 90);
}

static void add_box(const Pen *pen, double x, double y, double r)
{
    const Corner sides[4][2] = {{{x - r, y}, {r - x, y}},
                                {{-x, y - r}, {-x, r - y}},
                                {{r - x, -y}, {x - r, -y}},
                                {{x, r - y}, {x, y - r}}};
    const Corner centres[] = {{r - x, y - r}, {r - x, r - y}, {x - r, r - y}, {x - r, y - r}};
    for (size_t i = 0; i < 4; i++) {
        add_path(pen, sides[i], 1);
        if (r > 0) {
            add(pen, weld_arc(point_of(centres[i]), r, 90 * (double)(i + 1), 90, pen->throat,
                              WELD_RIGHT));
        }
    }
}

void weld_add_shape(WeldList *welds, WeldPlate plates[WELD_MOST_OF_SHAPE], WeldShape shape,
                    WeldOutline outline, double throat)
{
    const double x = outline.b / 2;
    const double y = outline.d / 2;
    const Corner open[] = {{outline.b, y}, {0, y}, {0, -y}, {outline.b, -y}, {outline.b, y}};
    Pen pen = {.welds = welds,
               .plates = plates,
               .throat = throat,
               .plate = {.footing = WELD_ON_FACE, .t = outline.t, .share = NAN}};
    switch (shape) {
    case WELD_SHAPE_LINE:
        add_path(&pen, outline.d > 0 ? &open[1] : open, 1);
        break;
    case WELD_SHAPE_PARALLEL:
        add_path(&pen, &open[1], 1);
        add_path(&pen, &open[3], 1);
        break;
    case WELD_SHAPE_ANGLE:
        add_path(&pen, open, 2);
        break;
    case WELD_SHAPE_CHANNEL:
        add_path(&pen, open, 3);
        break;
    case WELD_SHAPE_BOX:
        add_box(&pen, x, y, outline.r);
        break;
    case WELD_SHAPE_I:
        if (outline.tf > 0) {
            add_half_section(&pen, outline, 1);
            add_half_section(&pen, outline, -1);
        } else {
            add_thin_i(&pen, x, y);
        }
        break;
    case WELD_SHAPE_CIRCLE:
        add(&pen, weld_arc((WeldPoint){0}, y, 0, 360, throat, WELD_RIGHT));
        break;
    }
}
