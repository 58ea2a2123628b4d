#pragma once

// Grammars from the literature, in BNF.

namespace gls::test::papers {

inline constexpr const char* arithmetic = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n";

inline constexpr const char* yangG1 = "E -> E + T | T\nT -> a * T | a\n";
inline constexpr const char* yangG3 = "S -> a d A d | a d B c | b d A c | b d B d\nA -> e e\nB -> e e\n";

inline constexpr const char* lectureParenthesis = "S -> ( a A )\nA -> ( A a ) | ( a ) | ( S A )\n";
inline constexpr const char* lectureSimple = "S -> A a b\nA -> a S | c\n";
inline constexpr const char* lectureWeak = "E -> E + T | T\nT -> T * F | F\nF -> id\n";
inline constexpr const char* lectureLateError = "S -> a + x + E\nE -> a + E | a\n";

inline constexpr const char* wikipedia1 = "S -> a S S b | c\n";
inline constexpr const char* wikipedia2 = "S -> a | a T | [ S ]\nT -> b | b T\n";
inline constexpr const char* wikipediaStratified =
    "E -> E + T' | T'\nT' -> T\nT -> T * F | F\nF -> ( E' ) | num\nE' -> E\n";

inline constexpr const char* schkolnick1 = "S -> c A | b B\nA -> a d | a A\nB -> a d | a B\n";
inline constexpr const char* schkolnick2 = "S -> b Z g | c r Y | b r X\nY -> a g\nZ -> r a\nX -> a\n";
inline constexpr const char* schkolnick3 = "S -> a b c a b A | a b B\nA -> d\nB -> d\n";
inline constexpr const char* schkolnickSimultaneous = "S -> A a | d A b | B b | d B a\nA -> c\nB -> c\n";
inline constexpr const char* schkolnickBoundedContext = "S -> a A b A c | a B c\nA -> d\nB -> d\n";
inline constexpr const char* schkolnickDecomposition = "S -> D A D B\nD -> a C\nA -> b | c\nB -> c | d\nC -> C e | e\n";

} // namespace gls::test::papers
