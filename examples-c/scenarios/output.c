#define _XOPEN_SOURCE 700
#define _FILE_OFFSET_BITS 64
#include "output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "interrupts.h"
#include "progress.h"
#include "support.h"

static output_pair outputs;
static const char *output_folder;

static void fail_with(const char *path, int cause) {
    clear_progress();
    fail_at(path, 0, "%s", strerror(cause));
}

static void discard(output_file *file) {
    if (file->stream) fclose(file->stream);
    if (file->temporary) unlink(file->temporary);
    free(file->temporary);
    free(file->path);
}

static void discard_outputs(void) {
    discard(&outputs.scenarios);
    discard(&outputs.report);
}

static bool is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static void make_folders(const char *folder) {
    char *path = path_in(folder, "");
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        const int cause = mkdir(path, 0777) == 0 ? 0 : errno;
        if (cause != 0 && !is_folder(path)) fail_with(path, cause == EEXIST ? ENOTDIR : cause);
        *slash = '/';
    }
    free(path);
}

static void open_output(output_file *file, const char *name) {
    file->path = path_in(output_folder, name);
    if (is_folder(file->path)) fail_with(file->path, EISDIR);
    /* In the same folder, since a rename cannot leave its disk. */
    char *temporary = path_in(output_folder, ".unfinished-XXXXXX");
    const int descriptor = mkstemp(temporary);
    if (descriptor < 0) fail_with(file->path, errno);
    file->temporary = temporary;
    /* mkstemp's file is private. A disk with no permissions refuses this, and needs none. */
    const mode_t mask = umask(0);
    umask(mask);
    fchmod(descriptor, 0666 & ~mask);
    file->stream = fdopen(descriptor, "w");
    if (!file->stream) fail_with(file->path, errno);
}

output_pair *open_outputs(const char *folder) {
    catch_interrupts();
    atexit(discard_outputs);
    output_folder = folder;
    make_folders(folder);
    open_output(&outputs.scenarios, "scenarios.csv");
    open_output(&outputs.report, "report.html");
    return &outputs;
}

void write_bytes(output_file *file, const char *bytes, size_t len) {
    if (fwrite(bytes, 1, len, file->stream) != len) fail_with(file->path, errno);
    add_to_checksum(&file->sum, bytes, len);
}

/* A full disk may show at any of these steps, and on a network only at the last. */
static void close_output(output_file *file) {
    if (fflush(file->stream) != 0) fail_with(file->path, errno);
    if (ferror(file->stream)) fail_with(file->path, EIO);
    if (fsync(fileno(file->stream)) != 0 && errno != EINVAL) fail_with(file->path, errno);
    const int status = fclose(file->stream);
    file->stream = NULL;
    if (status != 0) fail_with(file->path, errno);
}

/* Runs into one folder rename in turn, where the disk has locks. The holder removes the file before it lets go. */
static int take_lock(const char *path) {
    for (;;) {
        const int descriptor = open(path, O_WRONLY | O_CREAT, 0666);
        if (descriptor < 0) fail_with(path, errno);
        struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
        const bool is_locked = fcntl(descriptor, F_SETLKW, &whole) == 0;
        if (!is_locked && errno != EINTR) return descriptor;
        struct stat held;
        struct stat named;
        const bool is_current = fstat(descriptor, &held) == 0 && stat(path, &named) == 0 && held.st_ino == named.st_ino;
        if (is_locked && is_current) return descriptor;
        close(descriptor);
        stop_if_interrupted();
    }
}

static bool take_name(output_file *file) {
    if (rename(file->temporary, file->path) != 0) return false;
    free(file->temporary);
    file->temporary = NULL;
    return true;
}

/* The earlier report is set aside first, so that a report is never beside another run's scenarios. Returns the path
   that could not be replaced, with the cause in errno, or null. */
static const char *rename_both(const char *aside) {
    const bool had_report = rename(outputs.report.path, aside) == 0;
    if (!had_report && errno != ENOENT) return outputs.report.path;
    if (!take_name(&outputs.scenarios)) {
        const int cause = errno;
        if (had_report) rename(aside, outputs.report.path);
        errno = cause;
        return outputs.scenarios.path;
    }
    unlink(aside);
    return take_name(&outputs.report) ? NULL : outputs.report.path;
}

void publish_outputs(void) {
    close_output(&outputs.scenarios);
    close_output(&outputs.report);
    char *lock_path = path_in(output_folder, ".unfinished-lock");
    char *aside = path_in(output_folder, ".earlier-report");
    /* The last chance: after this a signal is too late, and the run succeeds. */
    stop_if_interrupted();
    const int lock = take_lock(lock_path);
    const char *refused = rename_both(aside);
    const int cause = errno;
    unlink(lock_path);
    close(lock);
    free(lock_path);
    free(aside);
    if (refused) fail_with(refused, cause);
}
