/* Charts in inline SVG. Add layers from the back to the front; the axes fit themselves to them. */
#ifndef CHART_H
#define CHART_H

#include <stdbool.h>
#include <stdio.h>

enum { MOST_LAYERS = 6, MOST_POINTS = 256 };

/* Three shades of band, a solid and a dashed line, a ring, and a dot with a bar. */
typedef enum { OUTER_BAND, MIDDLE_BAND, INNER_BAND, LINE, GUIDE, QUOTES, SAMPLES } layer_style;

typedef struct {
    double x;
    double low;
    double high;
} chart_point;

typedef struct {
    layer_style style;
    size_t len;
    chart_point points[MOST_POINTS];
} chart_layer;

/* The three texts are HTML. */
typedef struct {
    const char *title;
    const char *unit;
    const char *x_label;
    bool is_logarithmic;
    size_t len;
    chart_layer layers[MOST_LAYERS];
} chart;

chart_layer *add_layer(chart *figure, layer_style style);
void add_point(chart_layer *layer, double x, double y);
void add_span(chart_layer *layer, double x, double low, double high);
void draw_chart(FILE *out, const chart *figure);

typedef struct {
    layer_style style;
    const char *meaning;
} legend_key;

/* A row of charts under their legend, whose last key has no meaning. */
void begin_charts(FILE *out, const legend_key *keys);
void end_charts(FILE *out);

#endif
