#include "analysis/plain/limits.hpp"

#include "analysis/findings/wording.hpp"

namespace gls {

void checkTableEntries(std::size_t count) {
    if (count > limits::tableEntries) {
        throw TableLimitExceeded("the table needs more than the limit of " + counted(limits::tableEntries, "item"));
    }
}

} // namespace gls
