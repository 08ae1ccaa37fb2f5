#include "checks/weld/programme.h"

#include "solve/weld/lp/collapse.h"

#include <errno.h>
#include <string.h>

typedef struct {
    const char *path, *objective;
} Target;

static bool write_file(glp_prob *problem, void *context)
{
    const Target *target = context;
    glp_set_obj_name(problem, target->objective);
    return glp_write_lp(problem, NULL, target->path) == 0;
}

static bool write_nodes(const WeldNodes *nodes, const WeldLoad *load, Target target, WbError *error)
{
    errno = 0;
    return weld_nodes_export(nodes, load, write_file, &target) ||
           wb_fail(error, WB_FAULT_STORAGE, "cannot write %s: %s", target.path,
                   errno != 0 ? strerror(errno) : "GLPK failed");
}

/* The elastic and ic methods have no programme, but their runs give the limit factor too. */
bool weld_write_programme(const WeldModel *model, const char *path, WbError *error)
{
    const WeldMethods *methods = &model->methods;
    const WeldFactors *governing = weld_governing(model);
    if (governing == NULL || governing->load.kind == WELD_LOAD_ZERO) {
        return wb_refuse(model->joint.input, error, "loads", "--lp needs a load that is not zero");
    }
    if (methods->method == WELD_METHOD_POLYTOPE) {
        return write_nodes(&methods->polytope, &governing->load, (Target){path, "polytope_factor"},
                           error);
    }
    const WeldProblem problem = {.body = methods->body,
                                 .criteria = methods->criteria,
                                 .load = governing->load,
                                 .exact = true};
    WeldField field = {0};
    WeldLimit limit;
    weld_limit(&problem, &limit, &field);
    WeldNodes nodes = weld_collapse_nodes(&problem.body->group, problem.criteria, &field);
    const bool written = write_nodes(&nodes, &problem.load, (Target){path, "limit_factor"}, error);
    weld_nodes_free(&nodes);
    weld_field_free(&field);
    return written;
}
