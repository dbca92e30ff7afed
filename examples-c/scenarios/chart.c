#include "chart.h"

#include <assert.h>
#include <float.h>
#include <math.h>

/* The picture and the plot within it, in SVG's units. */
enum { WIDTH = 350, HEIGHT = 224, LEFT = 46, RIGHT = 338, TOP = 10, BOTTOM = 188 };
enum { MOST_INTERVALS = 6 };
/* So that a flat line, or rounding, is not magnified. */
static const double LEAST_SPAN = 0.01;

static const char *const CLASSES[] = {[OUTER_BAND] = "outer", [MIDDLE_BAND] = "middle", [INNER_BAND] = "inner",
                                      [LINE] = "line",        [GUIDE] = "guide",        [QUOTES] = "quote",
                                      [SAMPLES] = "sample"};

chart_layer *add_layer(chart *figure, layer_style style) {
    assert(figure->len < MOST_LAYERS);
    chart_layer *layer = &figure->layers[figure->len++];
    layer->style = style;
    return layer;
}

void add_span(chart_layer *layer, double x, double low, double high) {
    assert(layer->len < MOST_POINTS);
    layer->points[layer->len++] = (chart_point){x, low, high};
}

void add_point(chart_layer *layer, double x, double y) {
    add_span(layer, x, y, y);
}

/* A logarithmic one is in powers of ten. */
typedef struct {
    double low;
    double high;
    double step;
    bool is_logarithmic;
} axis;

static double along(const axis *scale, double value) {
    return scale->is_logarithmic ? log10(fmax(value, DBL_MIN)) : value;
}

static void include(axis *scale, double value) {
    scale->low = fmin(scale->low, along(scale, value));
    scale->high = fmax(scale->high, along(scale, value));
}

/* Takes a step of 1, 2 or 5 times a power of ten. */
static void choose_step(axis *scale) {
    if (scale->high - scale->low < LEAST_SPAN) {
        scale->low -= LEAST_SPAN;
        scale->high += LEAST_SPAN;
    }
    const double least = (scale->high - scale->low) / MOST_INTERVALS;
    const double power = pow(10, floor(log10(least)));
    const double ratio = least / power;
    scale->step = power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    if (scale->is_logarithmic) scale->step = fmax(scale->step, 1);
}

typedef struct {
    axis x;
    axis y;
} frame;

static frame fit_frame(const chart *figure) {
    frame axes = {.x = {.low = 0, .high = 0},
                  .y = {.low = INFINITY, .high = -INFINITY, .is_logarithmic = figure->is_logarithmic}};
    for (const chart_layer *layer = figure->layers; layer < figure->layers + figure->len; layer++) {
        for (size_t i = 0; i < layer->len; i++) {
            include(&axes.x, layer->points[i].x);
            include(&axes.y, layer->points[i].low);
            include(&axes.y, layer->points[i].high);
        }
    }
    choose_step(&axes.x);
    choose_step(&axes.y);
    axes.y.low = axes.y.step * floor(axes.y.low / axes.y.step);
    axes.y.high = axes.y.step * ceil(axes.y.high / axes.y.step);
    return axes;
}

static double across(const frame *axes, double x) {
    return LEFT + (RIGHT - LEFT) * (x - axes->x.low) / (axes->x.high - axes->x.low);
}

static double down(const frame *axes, double y) {
    return BOTTOM - (BOTTOM - TOP) * (along(&axes->y, y) - axes->y.low) / (axes->y.high - axes->y.low);
}

static void draw_axes(FILE *out, const frame *axes, const char *x_label) {
    for (long tick = lround(axes->y.low / axes->y.step); tick <= lround(axes->y.high / axes->y.step); tick++) {
        const double value = axes->y.is_logarithmic ? pow(10, tick * axes->y.step) : tick * axes->y.step;
        const double y = down(axes, value);
        fprintf(out, "<path class=\"grid\" d=\"M%d %.1fH%d\"/>", LEFT, y, RIGHT);
        fprintf(out, "<text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%g</text>\n", LEFT - 6, y + 4, value);
    }
    for (long tick = 0; tick * axes->x.step <= axes->x.high; tick++) {
        const double x = across(axes, tick * axes->x.step);
        fprintf(out, "<path class=\"grid\" d=\"M%.1f %dv4\"/>", x, BOTTOM);
        fprintf(out, "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%g</text>\n", x, BOTTOM + 16,
                tick * axes->x.step);
    }
    fprintf(out, "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">%s</text>\n", (LEFT + RIGHT) / 2, HEIGHT - 4, x_label);
}

/* Along the highs, and for a band back along the lows. */
static void draw_outline(FILE *out, const frame *axes, const chart_layer *layer) {
    fprintf(out, "<path class=\"%s\" d=\"M", CLASSES[layer->style]);
    for (size_t i = 0; i < layer->len; i++) {
        fprintf(out, " %.1f,%.1f", across(axes, layer->points[i].x), down(axes, layer->points[i].high));
    }
    for (size_t i = layer->len; layer->style <= INNER_BAND && i > 0; i--) {
        fprintf(out, " %.1f,%.1f", across(axes, layer->points[i - 1].x), down(axes, layer->points[i - 1].low));
    }
    fputs("\"/>\n", out);
}

static void draw_mark(FILE *out, layer_style style, double x, double low, double high) {
    const double radius = style == QUOTES ? 3.4 : 1.6;
    fprintf(out, "<circle class=\"%s\" cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"/>", CLASSES[style], x, (low + high) / 2,
            radius);
    if (low != high) fprintf(out, "<path class=\"%s\" d=\"M%.1f %.1fV%.1f\"/>", CLASSES[style], x, low, high);
}

void draw_chart(FILE *out, const chart *figure) {
    const frame axes = fit_frame(figure);
    fprintf(out, "<figure><figcaption>%s <span>%s</span></figcaption>\n", figure->title, figure->unit);
    fprintf(out, "<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\">\n", WIDTH, HEIGHT, figure->title);
    draw_axes(out, &axes, figure->x_label);
    for (const chart_layer *layer = figure->layers; layer < figure->layers + figure->len; layer++) {
        if (layer->style < QUOTES) {
            draw_outline(out, &axes, layer);
            continue;
        }
        for (const chart_point *point = layer->points; point < layer->points + layer->len; point++) {
            draw_mark(out, layer->style, across(&axes, point->x), down(&axes, point->low), down(&axes, point->high));
        }
    }
    fputs("</svg></figure>\n", out);
}

void begin_charts(FILE *out, const legend_key *keys) {
    fputs("<div class=\"legend\">", out);
    for (const legend_key *key = keys; key->meaning; key++) {
        fputs("<span><svg viewBox=\"0 0 22 12\" aria-hidden=\"true\">", out);
        if (key->style < QUOTES) {
            const char *shape = key->style <= INNER_BAND ? "M0 0h22v12H0z" : "M0 6h22";
            fprintf(out, "<path class=\"%s\" d=\"%s\"/>", CLASSES[key->style], shape);
        } else {
            draw_mark(out, key->style, 11, key->style == SAMPLES ? 0 : 6, key->style == SAMPLES ? 12 : 6);
        }
        fprintf(out, "</svg>%s</span>", key->meaning);
    }
    fputs("</div>\n<div class=\"charts\">\n", out);
}

void end_charts(FILE *out) {
    fputs("</div>\n", out);
}
