#include "host.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { xlfRegister = 149, xlFree = 0x4000, xlCoerce = 0x4002, xlAbort = 0x4006, xlGetName = 0x4009 };
enum { xlretSuccess = 0, xlretInvXlfn = 2, xlretFailed = 32 };
enum { MAX_FUNCTIONS = 256, MAX_ARGUMENTS = 17 };

typedef XLOPER12 *P;
typedef void (*any_function)(void);

static struct {
    char name[256];
    any_function address;
    size_t arguments;
    volatile LONG calls;
} functions[MAX_FUNCTIONS];

static int registered, names_out;
static HMODULE add_in;
static char add_in_path[MAX_PATH];
static FILE *record_file;
static void(__stdcall *auto_free)(P);
/* The callback that is made to fail, or 0. */
static int failing_function;
static LONG escape_poll = NEVER;
volatile LONG breaches, polls;

static void rule(int holds, const char *name, const char *what) {
    if (!holds) printf("%s: %s\n", name, what), InterlockedIncrement(&breaches);
}

static any_function exported(const char *name) { return (any_function)GetProcAddress(add_in, name); }

static int find(const char *name) {
    for (int i = 0; i < registered; i++)
        if (!_stricmp(functions[i].name, name)) return i;
    return -1;
}

static void register_function(int count, P *opers) {
    static char texts[64][256];
    for (int i = 0; i < count && i < 64; i++) {
        int is_text = opers[i]->xltype == xltypeStr || i == 0, length = is_text ? opers[i]->val.str[0] : 0;
        rule(length <= 255 && (is_text || i == 5 || i == 7 || i == 8), "xlfRegister", "a text is missing or too long");
        rule(length < 255, "xlfRegister", "a text may have been cut");
        for (int k = 0; k < length && k < 255; k++) texts[i][k] = (char)opers[i]->val.str[k + 1];
        texts[i][length & 255] = 0;
    }
    const char *types = texts[2], *name = texts[3];
    size_t arguments = strspn(types, "Q") - 1, commas = 0;
    for (const char *c = texts[4]; *c; c++) commas += *c == ',';
    rule(!strcmp(texts[0], add_in_path), name, "the module is not the one that xlGetName gave");
    rule(exported(texts[1]) != NULL, name, "the procedure is not exported");
    rule(*types == 'Q' && !strcmp(types + arguments + 1, "$"), name, "it must be thread-safe, and not volatile");
    rule(arguments <= MAX_ARGUMENTS && arguments == (*texts[4] ? commas + 1 : 0), name, "names and types differ in number");
    rule(strspn(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ._") == strlen(name) && find(name) < 0, name, "the name is bad or taken");
    rule(opers[5]->xltype == xltypeNum && opers[5]->val.num == 1, name, "it is not a worksheet function");
    rule(*texts[6] && *texts[9], name, "the category or the description is empty");
    rule((size_t)count == 11 + arguments && !*texts[count - 1], name, "the help must end with one empty text");
    fprintf(record_file, "%s\t%s\t%s", name, texts[4], texts[9]);
    for (int i = 10; i < count - 1; i++) rule(*texts[i], name, "an argument has no help"), fprintf(record_file, "\t%s", texts[i]);
    fputc('\n', record_file);
    if (registered == MAX_FUNCTIONS) abort();
    strcpy(functions[registered].name, name);
    functions[registered].address = exported(texts[1]);
    functions[registered++].arguments = arguments;
}

void press_escape_at_poll(LONG poll) {
    escape_poll = poll;
    polls = 0;
}

static int poll_for_break(int count, P *opers, P result) {
    int keeps_break = count == 0 || (opers[0]->xltype == xltypeBool && opers[0]->val.xbool);
    rule(keeps_break, "xlAbort", "a thread-safe function may not clear the break");
    *result = B(InterlockedIncrement(&polls) >= escape_poll);
    return xlretSuccess;
}

static int coerce_to_integer(int count, P *opers, P result) {
    rule(count == 2 && opers[1]->xltype == xltypeInt && opers[1]->val.w == xltypeInt, "xlCoerce", "an unexpected type");
    *result = of_type(xltypeInt);
    switch (opers[0]->xltype) {
        case xltypeInt: result->val.w = opers[0]->val.w; return xlretSuccess;
        case xltypeNum: result->val.w = (int)opers[0]->val.num; return xlretSuccess;
        case xltypeStr: result->val.w = 1; return is_text(opers[0], "1") ? xlretSuccess : xlretFailed;
        default: return xlretFailed;
    }
}

__declspec(dllexport) int __stdcall MdCallBack12(int function, int count, P *opers, P result) {
    if (function == failing_function) return xlretFailed;
    switch (function) {
        case xlAbort: return poll_for_break(count, opers, result);
        case xlCoerce: return coerce_to_integer(count, opers, result);
        case xlGetName: *result = T(add_in_path), names_out++; return xlretSuccess;
        case xlFree: names_out -= count; return xlretSuccess;
        case xlfRegister: register_function(count, opers), *result = N(registered); return xlretSuccess;
        default: rule(0, "MdCallBack12", "an unexpected function"); return xlretInvXlfn;
    }
}

static void auto_open(int failing) {
    failing_function = failing;
    rule(((int(__stdcall *)(void))exported("xlAutoOpen"))() == 1, "xlAutoOpen", "it did not return 1");
    rule(names_out == 0, "xlAutoOpen", "it kept memory of Excel's");
    failing_function = 0;
}

static P manager_info(XLOPER12 action) { return ((P(__stdcall *)(P))exported("xlAddInManagerInfo12"))(&action); }

static void check_manager_info(void) {
    XLOPER12 integer_one = of_type(xltypeInt);
    integer_one.val.w = 1;
    const XLOPER12 ones[] = {N(1), integer_one, T("1")}, others[] = {N(0), N(2), T("name"), E(xlerrNA)};
    for (size_t i = 0; i < sizeof ones / sizeof *ones; i++)
        rule(is_text(manager_info(ones[i]), "shortrate"), "xlAddInManagerInfo12", "no name for action 1");
    for (size_t i = 0; i < sizeof others / sizeof *others; i++)
        rule(is_error(manager_info(others[i]), xlerrValue), "xlAddInManagerInfo12", "no #VALUE! for another action");
}

void open_add_in(const char *path, const char *record) {
    add_in = LoadLibraryA(path);
    record_file = fopen(record, "wb");
    if (!add_in || !record_file || !exported("xlAutoOpen") || !exported("xlAutoFree12")) puts("cannot open the add-in"), exit(1);
    GetModuleFileNameA(add_in, add_in_path, MAX_PATH);
    auto_free = (void(__stdcall *)(P))exported("xlAutoFree12");
    auto_open(xlGetName);
    auto_open(xlfRegister);
    auto_open(0);
    check_manager_info();
    fclose(record_file);
}

int uncalled_functions(void) {
    int count = 0;
    for (int i = 0; i < registered; i++)
        if (!functions[i].calls) printf("%s was never called\n", functions[i].name), count++;
    return count;
}

/* With stdcall the callee pops its arguments, so their number must be exactly the type text's. */
#define P2 P, P
#define P4 P2, P2
#define A4(i) o + i, o + i + 1, o + i + 2, o + i + 3
#define P8 P4, P4
#define A8(i) A4(i), A4(i + 4)
#define AS(...) ((P(__stdcall *)(__VA_ARGS__))address)

static P invoke(any_function address, size_t count, P o) {
    switch (count) {
        case 0: return AS(void)();
        case 1: return AS(P)(o);
        case 2: return AS(P2)(o, o + 1);
        case 3: return AS(P2, P)(o, o + 1, o + 2);
        case 4: return AS(P4)(A4(0));
        case 5: return AS(P, P4)(o, A4(1));
        case 6: return AS(P2, P4)(o, o + 1, A4(2));
        case 7: return AS(P, P2, P4)(o, o + 1, o + 2, A4(3));
        case 8: return AS(P8)(A8(0));
        case 9: return AS(P, P8)(o, A8(1));
        case 10: return AS(P2, P8)(o, o + 1, A8(2));
        case 11: return AS(P, P2, P8)(o, o + 1, o + 2, A8(3));
        case 12: return AS(P4, P8)(A4(0), A8(4));
        case 13: return AS(P, P4, P8)(o, A4(1), A8(5));
        case 14: return AS(P2, P4, P8)(o, o + 1, A4(2), A8(6));
        case 15: return AS(P, P2, P4, P8)(o, o + 1, o + 2, A4(3), A8(7));
        case 16: return AS(P8, P8)(A8(0), A8(8));
        default: return AS(P, P8, P8)(o, A8(1), A8(9));
    }
}

XLOPER12 *call(const char *name, const XLOPER12 *arguments, size_t count) {
    XLOPER12 given[MAX_ARGUMENTS], before[MAX_ARGUMENTS];
    int index = find(name);
    if (index < 0 || count > functions[index].arguments + (count == 1)) printf("cannot call %s\n", name), exit(1);
    for (size_t i = 0; i < MAX_ARGUMENTS; i++) given[i] = i < count ? arguments[i] : MISSING;
    memcpy(before, given, sizeof given);
    InterlockedIncrement(&functions[index].calls);
    P result = invoke(functions[index].address, functions[index].arguments, given);
    rule(!memcmp(before, given, sizeof given), name, "it changed an argument");
    rule(result && !(result->xltype & xlbitXLFree), name, "its result is null, or claims to be Excel's");
    return result;
}

void release(XLOPER12 *result) {
    if (result->xltype & xlbitDLLFree) auto_free(result);
}

XLOPER12 of_type(DWORD type) {
    XLOPER12 value;
    memset(&value, 0xCD, sizeof value);
    value.xltype = type;
    return value;
}

#define MAKER(name, type, tag, member)      \
    XLOPER12 name(type content) {           \
        XLOPER12 value = of_type(tag);      \
        value.val.member = content;         \
        return value;                       \
    }
MAKER(N, double, xltypeNum, num)
MAKER(E, int, xltypeErr, err)
MAKER(B, BOOL, xltypeBool, xbool)

XLOPER12 T(const char *text) {
    XLOPER12 value = of_type(xltypeStr);
    size_t length = strlen(text);
    value.val.str = malloc(2 * (length + 1));
    value.val.str[0] = (WCHAR)length;
    for (size_t i = 0; i < length; i++) value.val.str[i + 1] = (WCHAR)text[i];
    return value;
}

XLOPER12 range(int rows, int columns, const XLOPER12 *cells) {
    XLOPER12 value = of_type(xltypeMulti);
    size_t bytes = (size_t)(rows * columns) * sizeof *cells;
    value.val.array.lparray = cells ? memcpy(malloc(bytes), cells, bytes) : malloc(bytes);
    value.val.array.rows = rows, value.val.array.columns = columns;
    return value;
}

XLOPER12 column(const double *numbers, int count) {
    XLOPER12 value = range(count, 1, NULL);
    for (int i = 0; i < count; i++) value.val.array.lparray[i] = N(numbers[i]);
    return value;
}

static DWORD type_of(const XLOPER12 *value) { return value->xltype & ~(DWORD)xlbitDLLFree; }

const XLOPER12 *cell(const XLOPER12 *result, int index) {
    static const XLOPER12 nothing;
    if (type_of(result) != xltypeMulti) return index ? &nothing : result;
    return index < result->val.array.rows * result->val.array.columns ? &result->val.array.lparray[index] : &nothing;
}

int is_number(const XLOPER12 *value, double bits) { return type_of(value) == xltypeNum && !memcmp(&value->val.num, &bits, 8); }
int is_error(const XLOPER12 *value, int error) { return type_of(value) == xltypeErr && value->val.err == error; }

int is_text(const XLOPER12 *value, const char *text) {
    if (type_of(value) != xltypeStr || value->val.str[0] != strlen(text)) return 0;
    for (size_t i = 0; text[i]; i++)
        if (value->val.str[i + 1] != (WCHAR)text[i]) return 0;
    return 1;
}

int has_shape(const XLOPER12 *result, int rows, int columns) {
    return type_of(result) == xltypeMulti && result->val.array.rows == rows && result->val.array.columns == columns;
}
