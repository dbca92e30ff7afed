#include "html.h"

#include <inttypes.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

static const char *const STYLE[] = {
    ":root{--ink:#1c2733;--soft:#566474;--rule:#dde3ea;--wash:#f4f6f9;--blue:#1f5fa8;--orange:#c25a00}",
    "*{box-sizing:border-box;print-color-adjust:exact}",
    "body{margin:0 auto;max-width:1120px;padding:32px 20px 64px;color:var(--ink);background:#fff}",
    "body{font:15px/1.5 system-ui,-apple-system,'Segoe UI',Arial,sans-serif}",
    "h1{font-size:28px;line-height:1.2;margin:0 0 6px}",
    "h2{font-size:20px;margin:44px 0 8px;padding-top:20px;border-top:1px solid var(--rule)}",
    "h3{font-size:15px;margin:24px 0 6px}",
    "p{margin:8px 0;max-width:860px}",
    "p,td,pre{overflow-wrap:break-word}",
    "a{color:var(--blue)}",
    "nav{display:flex;flex-wrap:wrap;gap:4px 20px;margin-top:16px}",
    ".soft{color:var(--soft)}",
    ".verdict{margin:20px 0;padding:14px 20px;border-left:5px solid #a66b00;background:#fdf5e3}",
    ".verdict h2{margin:0;padding:0;border:0}",
    ".passed{border-color:#1e7a46;background:#ebf6ef}",
    ".failed{border-color:#b3261e;background:#fcecea}",
    ".caution{max-width:none;padding:10px 20px;border-left:5px solid #a66b00;background:#fdf5e3}",
    ".scroll{overflow-x:auto;margin:10px 0}",
    "table{border-collapse:collapse;width:100%;font-size:14px;font-variant-numeric:tabular-nums}",
    "th,td{padding:5px 10px;text-align:right;border-bottom:1px solid var(--rule);white-space:nowrap}",
    "th{color:var(--soft);font-weight:600;white-space:normal;vertical-align:bottom}",
    "th:first-child,td:first-child,.words th,.words td{text-align:left}",
    ".pairs td{white-space:normal}",
    ".pairs td:first-child{width:24%;color:var(--soft)}",
    ".pairs td+td{overflow-wrap:anywhere}",
    ".even th+th{width:15%}",
    ".matrix{font-size:13px}",
    ".matrix th,.matrix td{padding:3px 8px}",
    ".bad{color:#b3261e;font-weight:700}",
    "pre,code{font:13px/1.45 ui-monospace,Menlo,Consolas,monospace}",
    "pre{margin:8px 0;padding:12px;background:var(--wash);overflow:auto;max-height:640px}",
    "pre.command{white-space:pre-wrap}",
    "summary{cursor:pointer;color:var(--blue);margin:10px 0}",
    ".charts{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(300px,100%),1fr));gap:14px 22px}",
    "figure{margin:0;break-inside:avoid}",
    "figcaption{font-weight:600;font-size:14px}",
    "figcaption span{font-weight:400;color:var(--soft)}",
    "svg{display:block;width:100%;height:auto}",
    "svg text{font-size:11px;fill:var(--soft)}",
    ".grid{stroke:var(--rule);fill:none}",
    ".outer{fill:#e4edf7}.middle{fill:#bfd4ec}.inner{fill:#8fb4de}",
    ".line{fill:none;stroke:var(--blue);stroke-width:1.8;stroke-linejoin:round}",
    ".guide{fill:none;stroke:var(--ink);stroke-width:1.1;stroke-dasharray:4 3}",
    ".quote{fill:none;stroke:var(--ink);stroke-width:1.2}",
    ".sample{fill:var(--orange);stroke:var(--orange)}",
    ".legend{display:flex;flex-wrap:wrap;gap:2px 18px;margin:10px 0 14px;font-size:13px;color:var(--soft)}",
    ".legend svg{display:inline;width:22px;margin-right:6px;vertical-align:-1px}",
    "@media(max-width:600px){body{padding:20px 14px}th,td{padding:5px 4px}}",
    "@media(max-width:600px){table{font-size:13px}td code{font-size:11px}}",
    "@media print{nav{display:none}pre{max-height:none;white-space:pre-wrap}h2,h3{break-after:avoid}}",
};

void begin_page(FILE *out, const char *title) {
    fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n",
          out);
    fprintf(out, "<title>%s</title>\n<style>\n", title);
    for (size_t i = 0; i < sizeof STYLE / sizeof *STYLE; i++) {
        fprintf(out, "%s\n", STYLE[i]);
    }
    fprintf(out, "</style>\n</head>\n<body>\n<h1>%s</h1>\n", title);
}

void end_page(FILE *out) {
    fputs("</body>\n</html>\n", out);
}

/* The bytes in the printable character that starts here, or 0 if none does. */
static size_t character_len(const unsigned char *at) {
    if (*at < 0x80) return *at >= ' ' && *at != 0x7F;
    const size_t len = *at >= 0xF8 ? 0 : *at >= 0xF0 ? 4 : *at >= 0xE0 ? 3 : *at >= 0xC0 ? 2 : 0;
    if (len == 0) return 0;
    uint32_t code = *at & (0x7F >> len);
    for (size_t i = 1; i < len; i++) {
        if ((at[i] & 0xC0) != 0x80) return 0;
        code = code << 6 | (at[i] & 0x3F);
    }
    /* Anything less has a shorter form, or is a control. */
    const uint32_t least = len == 2 ? 0xA0 : len == 3 ? 0x800 : 0x10000;
    const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
    return code >= least && code <= 0x10FFFF && !is_surrogate ? len : 0;
}

/* Returns the text after it. */
static const char *put_character(FILE *out, const char *text) {
    const size_t len = character_len((const unsigned char *)text);
    if (len == 0) {
        fputs("&#xFFFD;", out);
        return text + 1;
    }
    switch (*text) {
    case '&': fputs("&amp;", out); break;
    case '<': fputs("&lt;", out); break;
    case '>': fputs("&gt;", out); break;
    case '"': fputs("&quot;", out); break;
    case '\'': fputs("&#39;", out); break;
    default: fwrite(text, 1, len, out);
    }
    return text + len;
}

void put_text(FILE *out, const char *text) {
    while (*text) text = put_character(out, text);
}

void put_shell_word(FILE *out, const char *text) {
    const char *plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./";
    if (text[strspn(text, plain)] == '\0') {
        put_text(out, text);
        return;
    }
    put_text(out, "'");
    while (*text) {
        /* A quote becomes '\'' */
        if (*text == '\'') put_text(out, "'\\'");
        text = put_character(out, text);
    }
    put_text(out, "'");
}

void put_count(FILE *out, uint64_t count) {
    if (count < 1000) {
        fprintf(out, "%" PRIu64, count);
        return;
    }
    put_count(out, count / 1000);
    fprintf(out, ",%03" PRIu64, count % 1000);
}

void put_exact(FILE *out, double value) {
    char text[32];
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(text, sizeof text, "%.*g", digits, value);
        if (strtod(text, NULL) == value) break;
    }
    fputs(text, out);
}

void begin_table(FILE *out, const char *style, const char *headings) {
    fprintf(out, "<div class=\"scroll\"><table class=\"%s\">\n", style);
    if (*headings == '\0') return;
    fputs("<tr><th>", out);
    for (; *headings; headings++) {
        if (*headings == '|') {
            fputs("</th><th>", out);
        } else {
            fputc(*headings, out);
        }
    }
    fputs("</th></tr>\n", out);
}

void end_table(FILE *out) {
    fputs("</table></div>\n", out);
}
