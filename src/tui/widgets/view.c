#include "tui/widgets/view.h"

static bool has_key(const TuiAction *action, int key)
{
    for (size_t i = 0; i < WB_COUNT(action->keys); i++) {
        if (action->keys[i] == key) {
            return true;
        }
    }
    return false;
}

static const TuiAction *action_for(const TuiAction *const *actions, size_t count, int key)
{
    for (size_t i = 0; i < count; i++) {
        if (has_key(actions[i], key)) {
            return actions[i];
        }
    }
    return NULL;
}

static size_t all_offered(const TuiView *view, const TuiAction **actions)
{
    size_t count = 0;
    for (size_t i = 0; i < TUI_MOST_ACTION_LISTS && view->ops->actions[i] != NULL; i++) {
        for (const TuiAction *action = view->ops->actions[i]; action->keys[0] != 0; action++) {
            if (count < TUI_MOST_ACTIONS && (action->offered == NULL || action->offered(view))) {
                actions[count++] = action;
            }
        }
    }
    return count;
}

size_t tui_offered_actions(const TuiView *view, const TuiAction **actions)
{
    const size_t offered = all_offered(view, actions);
    size_t count = 0;
    for (size_t i = 0; i < offered; i++) {
        if (action_for(actions, count, actions[i]->keys[0]) == NULL) {
            actions[count++] = actions[i];
        }
    }
    return count;
}

const TuiAction *tui_action_for(const TuiView *view, int key)
{
    const TuiAction *actions[TUI_MOST_ACTIONS];
    const size_t count = all_offered(view, actions);
    return action_for(actions, count, key);
}

void tui_close(TuiView *view)
{
    view->closed = true;
}
