/* A stand-in for Excel, written from Microsoft's description of the C API and of XLOPER12. */
#ifndef HOST_H
#define HOST_H

#include <windows.h>

enum { xltypeNum = 1, xltypeStr = 2, xltypeBool = 4, xltypeErr = 0x10, xltypeMulti = 0x40, xltypeMissing = 0x80 };
enum { xltypeNil = 0x100, xltypeInt = 0x800, xlbitXLFree = 0x1000, xlbitDLLFree = 0x4000 };
enum { xlerrDiv0 = 7, xlerrValue = 15, xlerrNum = 36, xlerrNA = 42 };

typedef struct xloper12 {
    union {
        double num;
        WCHAR *str;
        BOOL xbool;
        int err;
        int w;
        struct {
            WORD count;
            struct {
                INT32 rwFirst, rwLast, colFirst, colLast;
            } ref;
        } sref;
        struct {
            struct xloper12 *lparray;
            INT32 rows, columns;
        } array;
    } val;
    DWORD xltype;
} XLOPER12;

/* Loads an add-in and opens it. Each registration is checked, and written to `record`. */
void open_add_in(const char *path, const char *record);
/* Prints each registered function that was never called, and returns their count. */
int uncalled_functions(void);
/* Breaches of Excel's rules so far. */
extern volatile LONG breaches;

/* Counts the calls of xlAbort afresh. It reports a break from this one on, counted from 1. */
void press_escape_at_poll(LONG poll);
enum { NEVER = MAXLONG };
extern volatile LONG polls;

/* Calls a function by its sheet name; arguments that are left off are missing. Release the result. */
XLOPER12 *call(const char *name, const XLOPER12 *arguments, size_t count);
void release(XLOPER12 *result);
#define CALL(name, ...) call(name, (XLOPER12[]){__VA_ARGS__}, sizeof((XLOPER12[]){__VA_ARGS__}) / sizeof(XLOPER12))

/* Makers of values. Text and ranges are never freed. */
XLOPER12 N(double number), T(const char *text), E(int error), B(BOOL flag), of_type(DWORD type);
XLOPER12 range(int rows, int columns, const XLOPER12 *cells), column(const double *numbers, int count);
#define BLANK of_type(xltypeNil)
#define MISSING of_type(xltypeMissing)
#define RANGE(rows, columns, ...) range(rows, columns, (XLOPER12[]){__VA_ARGS__})

/* Readers of results. A single value counts as its own first cell. */
const XLOPER12 *cell(const XLOPER12 *result, int index);
int is_number(const XLOPER12 *value, double bits), is_text(const XLOPER12 *value, const char *text);
int is_error(const XLOPER12 *value, int error), has_shape(const XLOPER12 *result, int rows, int columns);

#endif
