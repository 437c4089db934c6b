/* The picture on a certificate, in engraved lines. It is drawn in a panel 240 wide and 540 high. */
#include "write/pdf/canvas.h"

#include <math.h>

enum { HEIGHT = 540, STARS = 70 };

typedef struct {
    double x, y, radius;
} Disc;

static const Disc MOON = {132, 124, 66};
static const Disc EARTH = {120, 880, 410};

static void add_disc(cairo_t *cairo, Disc disc) {
    cairo_new_sub_path(cairo);
    cairo_arc(cairo, disc.x, disc.y, disc.radius, 0, 2 * G_PI);
}

static void stroke(const EtCanvas *canvas, double thickness, double opacity) {
    et_canvas_stroke(canvas, ET_INK_MOON, thickness, opacity);
}

static void draw_stars(const EtCanvas *canvas) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int i = 0; i < STARS; i++) {
        double x = g_rand_double_range(random, 6, ET_SKY_WIDTH - 6);
        double y = g_rand_double_range(random, 6, HEIGHT * 0.8);
        add_disc(canvas->cairo, (Disc){x, y, 0.3 + 0.8 * pow(g_rand_double(random), 3)});
    }
    et_canvas_fill(canvas, ET_INK_WHITE, 0.75);
}

static void draw_moon(const EtCanvas *canvas) {
    /* The seas and two craters, roughly where they are, in Moon radii. */
    static const Disc SEAS[] = {{-0.27, -0.50, 0.26}, {-0.58, -0.22, 0.24}, {-0.64, 0.06, 0.20},
                                {-0.36, -0.10, 0.17}, {-0.26, 0.34, 0.17},  {-0.56, 0.40, 0.10},
                                {-0.36, 0.16, 0.14},  {0.25, -0.44, 0.18},  {0.46, -0.15, 0.20},
                                {0.78, -0.30, 0.11},  {0.70, 0.13, 0.14},   {0.52, 0.28, 0.09},
                                {0.05, -0.22, 0.08},  {-0.12, 0.70, 0.045}, {0.22, 0.56, 0.03}};
    cairo_t *cairo = canvas->cairo;
    add_disc(cairo, MOON);
    et_canvas_fill(canvas, ET_INK_MOON, 1);
    for (size_t i = 0; i < G_N_ELEMENTS(SEAS); i++) {
        add_disc(cairo, (Disc){MOON.x + SEAS[i].x * MOON.radius, MOON.y + SEAS[i].y * MOON.radius,
                               SEAS[i].radius * MOON.radius});
    }
    et_canvas_fill(canvas, ET_INK_BRASS, 0.45);
    for (int ring = 1; ring <= 3; ring++) {
        add_disc(cairo, (Disc){MOON.x, MOON.y, MOON.radius + 5 * ring + 2.5 * ring * ring});
        stroke(canvas, 0.5, 0.6 - 0.16 * ring);
    }
}

static void draw_earth(const EtCanvas *canvas) {
    add_disc(canvas->cairo, EARTH);
    et_canvas_fill(canvas, ET_INK_NIGHT, 1);
    for (int line = 0; line < 8; line++) {
        add_disc(canvas->cairo, (Disc){EARTH.x, EARTH.y, EARTH.radius - 3 * line - line * line});
        stroke(canvas, line == 0 ? 1.1 : 0.5, line == 0 ? 1 : 0.6 - 0.07 * line);
    }
}

static double ground_at(double x) {
    return EARTH.y - sqrt(EARTH.radius * EARTH.radius - (x - EARTH.x) * (x - EARTH.x));
}

static void draw_mast(const EtCanvas *canvas, double x, double height, double spread) {
    enum { BRACES = 5 };
    cairo_t *cairo = canvas->cairo;
    double top = ground_at(x) - height;
    cairo_move_to(cairo, x - spread, ground_at(x - spread));
    cairo_line_to(cairo, x, top);
    cairo_line_to(cairo, x + spread, ground_at(x + spread));
    stroke(canvas, 1.1, 1);
    for (int i = BRACES; i > 0; i--) {
        cairo_line_to(cairo, x + (i % 2 == 0 ? spread : -spread) * i / BRACES,
                      top + height * i / BRACES);
    }
    stroke(canvas, 0.6, 1);
}

/* Moves the origin to the top of a mast, with "up" towards a target. Returns how far that is. */
static double aim(cairo_t *cairo, double x, double height, Disc target) {
    double y = ground_at(x) - height;
    cairo_translate(cairo, x, y);
    cairo_rotate(cairo, atan2(target.x - x, y - target.y));
    return hypot(target.x - x, target.y - y) - target.radius;
}

static void draw_dish(const EtCanvas *canvas, double x) {
    cairo_t *cairo = canvas->cairo;
    draw_mast(canvas, x, 34, 11);
    cairo_save(cairo);
    double reach = aim(cairo, x, 34, MOON);
    cairo_move_to(cairo, -34, -16);
    cairo_curve_to(cairo, -14, 5, 14, 5, 34, -16);
    et_canvas_fill(canvas, ET_INK_MOON, 1);
    add_disc(cairo, (Disc){0, -42, 2.2});
    cairo_fill(cairo);
    for (int side = -1; side <= 1; side++) {
        cairo_move_to(cairo, 24 * side, -16);
        cairo_line_to(cairo, 0, -42);
    }
    stroke(canvas, 0.7, 1);
    for (int front = 58; front < reach - 34; front += 13) {
        cairo_arc(cairo, 0, 0, front, -G_PI_2 - 0.1, -G_PI_2 + 0.1);
        stroke(canvas, 0.9, 1.05 - front / reach);
    }
    cairo_restore(cairo);
}

/* Its boom points up from the origin. */
static void draw_yagi(const EtCanvas *canvas, int elements, double spacing, double span) {
    cairo_t *cairo = canvas->cairo;
    double back = spacing * (elements - 1) / 2;
    cairo_move_to(cairo, 0, back);
    cairo_line_to(cairo, 0, -back);
    for (int i = 0; i < elements; i++) {
        double half = span * (1 - 0.3 * i / elements) / 2;
        cairo_move_to(cairo, -half, back - i * spacing);
        cairo_line_to(cairo, half, back - i * spacing);
    }
    stroke(canvas, 0.9, 1);
}

static void dot_path(const EtCanvas *canvas) {
    cairo_set_dash(canvas->cairo, (double[]){0, 5}, 2, 0);
    stroke(canvas, 1.3, 0.9);
    cairo_set_dash(canvas->cairo, NULL, 0, 0);
}

static void draw_moonbounce(const EtCanvas *canvas) {
    cairo_t *cairo = canvas->cairo;
    draw_moon(canvas);
    draw_dish(canvas, 60);
    draw_mast(canvas, 196, 24, 5);
    cairo_save(cairo);
    double reach = aim(cairo, 196, 42, MOON);
    draw_yagi(canvas, 8, 5.5, 17);
    cairo_move_to(cairo, 0, -30);
    cairo_line_to(cairo, 0, 4 - reach);
    dot_path(canvas);
    cairo_restore(cairo);
}

static void draw_skywave(const EtCanvas *canvas) {
    cairo_t *cairo = canvas->cairo;
    const Disc globe = {120, 140, 72};
    add_disc(cairo, globe);
    et_canvas_fill(canvas, ET_INK_MOON, 1);
    for (int line = -2; line <= 2; line++) {
        double angle = line * G_PI / 6;
        cairo_move_to(cairo, globe.x - globe.radius * cos(angle),
                      globe.y + globe.radius * sin(angle));
        cairo_rel_line_to(cairo, 2 * globe.radius * cos(angle), 0);
        cairo_save(cairo);
        cairo_translate(cairo, globe.x, globe.y);
        cairo_scale(cairo, sin(angle) + 0.001, 1);
        cairo_new_sub_path(cairo);
        cairo_arc(cairo, 0, 0, globe.radius, -G_PI_2, G_PI_2);
        cairo_restore(cairo);
    }
    et_canvas_stroke(canvas, ET_INK_GOLD, 0.6, 0.6);
    add_disc(cairo, (Disc){globe.x, globe.y, globe.radius + 24});
    stroke(canvas, 0.5, 0.5);
    /* A signal hops round it, between the ground and the ionosphere. */
    for (int hop = 0; hop <= 16; hop++) {
        double radius = globe.radius + (hop % 2 == 0 ? 24 : 0);
        cairo_line_to(cairo, globe.x + radius * sin(hop * G_PI / 8),
                      globe.y - radius * cos(hop * G_PI / 8));
    }
    stroke(canvas, 0.8, 0.9);

    draw_mast(canvas, 120, 96, 10);
    cairo_save(cairo);
    cairo_translate(cairo, 120, ground_at(120) - 96);
    for (int front = 52; front < 130; front += 13) {
        cairo_arc(cairo, 0, 0, front, -G_PI_2 - 0.7, -G_PI_2 + 0.7);
        stroke(canvas, 0.9, 1.3 - front / 110.0);
    }
    cairo_scale(cairo, 1, 0.5);
    cairo_rotate(cairo, 0.9);
    draw_yagi(canvas, 4, 20, 72);
    cairo_restore(cairo);
}

void et_canvas_sky(const EtCanvas *canvas, bool by_moon, double x, double y, double height) {
    cairo_t *cairo = canvas->cairo;
    cairo_save(cairo);
    cairo_rectangle(cairo, x, y, ET_SKY_WIDTH, height);
    cairo_clip(cairo);
    cairo_translate(cairo, x, y);
    cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
    et_canvas_ink(canvas, ET_INK_NIGHT, 1);
    cairo_paint(cairo);
    draw_stars(canvas);
    draw_earth(canvas);
    if (by_moon) {
        draw_moonbounce(canvas);
    } else {
        draw_skywave(canvas);
    }
    cairo_restore(cairo);
}
