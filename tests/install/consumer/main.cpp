#include <analysis/findings/diagnose.hpp>

#include <iostream>

int main() {
    const gls::Document document("sum.bnf", "E -> E + T | T\nT -> ( E ) | id\n");
    for (const gls::Finding& finding : gls::allFindings(document)) {
        std::cout << finding.code << '\n';
    }
}
