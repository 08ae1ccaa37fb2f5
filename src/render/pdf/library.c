#include "render/pdf/library.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>

PdfLibrary pdf_lib;

static char trouble[256];

static void find(void *library, const char *name, void *pointer)
{
    void *function = dlsym(library, name);
    if (function == NULL) {
        snprintf(trouble, sizeof trouble, "it lacks %s", name);
    }
    memcpy(pointer, (const void *)&function, sizeof function);
}

/* A static program has filled in the table already. */
static void open_once(void)
{
    if (pdf_lib.cairo_create != NULL) {
        return;
    }
    void *library = dlopen("libcairo.so.2", RTLD_LAZY);
    if (library == NULL) {
        snprintf(trouble, sizeof trouble, "%s", dlerror());
        return;
    }
#define FIND(name) find(library, #name, (void *)&pdf_lib.name);
    PDF_FUNCTIONS(FIND)
}

bool pdf_open_library(WbError *error)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, open_once);
    return trouble[0] == '\0' ||
           wb_fail(error, WB_FAULT_STORAGE, "a PDF or a brief sheet needs the cairo library: %s",
                   trouble);
}
