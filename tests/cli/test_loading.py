"""Loading files: errors that do not stop it, reloading, directives and encodings."""

import os
import re
import unittest

from support import ROOT, Result, SidetrackTest, sidetrack


class LoadingTest(SidetrackTest):
    def load(self, program: str | bytes, goal: str = "true", stdin: str = "") -> Result:
        self.write("main.pl", program)
        return sidetrack("main.pl", "-g", goal, "-t", "halt", cwd=self.folder, stdin=stdin)

    def assert_prints(self, program: str | bytes, goal: str, output: str) -> None:
        result = self.load(program, goal)
        self.assertEqual((result.stdout, result.stderr), (output, ""))


class Errors(LoadingTest):
    def test_a_syntax_error_shows_its_place_and_loading_goes_on(self) -> None:
        result = self.load("p(1).\np(2 3).\np(4).\n", "forall(p(X), write(X))")
        self.assertEqual(result.stdout, "14")
        self.assertRegex(result.stderr, r"main\.pl:2:5: Syntax error: .*\n    p\(2 3\)\.\n {8}\^")

    def test_each_bad_clause_and_directive_is_reported(self) -> None:
        result = self.load("atom(x).\n:- fail.\n:- atom_length(_, _).\n3.\n:- throw(up).\nok.\n",
                           "ok")
        self.assertEqual(result.returncode, 0)
        for expected in [r":1: Permission error.*atom/1", r":2: The directive fail failed",
                         r":3: Instantiation error in atom_length/2", r":4: Type error",
                         r":5: .*up"]:
            self.assertRegex(result.stderr, expected)

    def test_singletons_and_scattered_clauses(self) -> None:
        result = self.load("p(1).\nq(X, _Y, Z).\np(2).\n", "forall(p(X), write(X))")
        self.assertEqual(result.stdout, "12")
        self.assertIn("main.pl:2: Singleton variables: X, Z", result.stderr)
        self.assertIn("main.pl:3: The clauses of p/1 are not together", result.stderr)

    def test_style_check_ends_with_the_file(self) -> None:
        self.write("lax.pl", ":- style_check([-singleton, -discontiguous]).\na(X).\nb.\na(2).\n")
        result = self.load(":- [lax].\nc(Y).\n")
        self.assertRegex(result.stderr, r"\AWarning: \S*main\.pl:2: Singleton variable: Y\n\Z")

    def test_a_file_cannot_load_itself(self) -> None:
        for directive in ["include", "consult"]:
            result = self.load(f"p(1).\n:- {directive}(main).\n", "forall(p(X), write(X))")
            self.assertEqual(result.stdout, "1")
            self.assertIn("it would load itself", result.stderr)

    def test_a_binary_file_is_refused(self) -> None:
        result = self.load(bytes(range(256)) * 4)
        self.assertEqual(result.returncode, 1)
        self.assertIn("not a text file", result.stderr)

    def test_a_time_limit_ends_the_load(self) -> None:
        self.write("slow.pl", ":- repeat, fail.\n:- write(later).\n")
        self.assert_prints("", "catch(call_with_time_limit(0.1, consult(slow)), _, write(cut))",
                           "cut")


class Directives(LoadingTest):
    def test_initialization_waits_for_the_end_of_the_file(self) -> None:
        self.assert_prints(":- initialization(p).\n:- initialization(write(a), now).\n"
                           ":- write(b).\np :- write(c).\n", "write(d)", "abcd")

    def test_conditional_compilation(self) -> None:
        self.assert_prints(":- if(fail).\np(1 1).\n:- if(true).\np(2).\n:- else.\np(3).\n"
                           ":- endif.\n:- elif(true).\np(4).\n:- elif(true).\np(5).\n"
                           ":- else.\np(6).\n:- endif.\np(7).\n", "forall(p(X), write(X))", "47")

    def test_unbalanced_conditionals(self) -> None:
        result = self.load(":- endif.\n:- if(fail).\np.\n")
        self.assertRegex(result.stderr, r"\A.*:1: This :- endif has no :- if.\n"
                                        r".*:2: This :- if has no :- endif.\n\Z")

    def test_include_is_relative_to_the_file_and_keeps_places(self) -> None:
        (self.folder / "parts").mkdir()
        self.write("parts/one.pl", ":- include(two).\n")
        self.write("parts/two.pl", "\np(2).\n:- source_location(F, L), file_base_name(F, B),"
                   "prolog_load_context(source, S), file_base_name(S, C), write(B:L:C).\n")
        self.assert_prints("p(1).\n:- include(parts/one).\np(3).\n", "forall(p(X), write(X))",
                           "two.pl:3:main.pl123")

    def test_double_quotes_ends_with_the_file(self) -> None:
        self.write("chars.pl", ':- set_prolog_flag(double_quotes, chars).\np("a").\n')
        self.assert_prints(':- [chars].\nq("a").\n', "p(X), q(Y), write(X-Y)", "[a]-[97]")

    def test_old_declarations(self) -> None:
        self.assert_prints(":- mode p(+), q(-).\n:- public p/1.\n:- require([append/3]).\np(1).\n",
                           "p(X), write(X)", "1")

    def test_variable_names_reach_term_expansion(self) -> None:
        self.assert_prints("term_expansion(f(X, _), name(N)) :-\n"
                           "  prolog_load_context(variable_names, [N = V]), V == X.\nf(A, A).\n",
                           "name(N), write(N)", "A")

    def test_consulting_the_user(self) -> None:
        result = self.load("", "[user], forall(p(X), write(X))", stdin="p(1).\np(2).\n")
        self.assertEqual((result.stdout, result.stderr), ("12", ""))

    def test_consulting_the_user_again_replaces_only_what_is_given_again(self) -> None:
        result = self.load("", "[user], [user], q, forall(p(X), write(X))",
                           stdin="p(1).\nq.\nend_of_file.\np(2).\n")
        self.assertEqual(result.stdout, "2")

    def test_a_reader_for_another_language(self) -> None:
        self.write("words.txt", "one\ntwo\n")
        self.assert_prints("source_reader(txt, word).\n"
                           "word(In, word(Word), [], Line) :- line_count(In, Line),\n"
                           "  read_line_to_string(In, Word), Word \\== end_of_file.\n",
                           "consult('words.txt'), forall(word(W), write(W))", "onetwo")


class Reloading(LoadingTest):
    def test_old_clauses_go_but_those_of_other_files_stay(self) -> None:
        self.write("a.pl", ":- multifile(m/1).\nm(a).\np(old).\ndropped.\n")
        self.write("b.pl", ":- multifile(m/1).\nm(b).\n")
        self.write("next.pl", ":- multifile(m/1).\nm(c).\np(new).\n")
        self.assert_prints(":- [a, b].\n",
                           "rename_file('next.pl', 'a.pl'), consult(a), forall(m(X), write(X)),"
                           "forall(p(X), write(X)), \\+ current_predicate(dropped/0), write(.)",
                           "bcnew.")

    def test_make_sees_a_change_in_an_included_file(self) -> None:
        os.utime(self.write("part.pl", "p(old).\n"), (1, 1))
        self.write("next.pl", "p(new).\n")
        result = self.load(":- include(part).\n:- write(load).\n",
                           "make, rename_file('next.pl', 'part.pl'), make, forall(p(X), write(X))")
        self.assertEqual(result.stdout, "loadloadnew")

    def test_ensure_loaded_loads_once(self) -> None:
        self.write("a.pl", ":- write(a), ensure_loaded(main).\n")
        self.assert_prints(":- ensure_loaded(a), ensure_loaded('a.pl').\n", "true", "a")

    def test_redefinition_from_another_file(self) -> None:
        self.write("a.pl", "p(a).\n")
        result = self.load(":- [a].\np(main).\n", "forall(p(X), write(X))")
        self.assertEqual(result.stdout, "main")
        self.assertRegex(result.stderr, r"main\.pl:2: This redefines p/1, which \S*a\.pl defined")

    def test_unload_file(self) -> None:
        self.assert_prints("p.\n", "unload_file(main), \\+ current_predicate(p/0)", "")

    def test_unloading_one_file_leaves_the_others_listed(self) -> None:
        self.write("a.pl", "q.\n")
        self.assert_prints(":- [a].\n", "unload_file(a), source_file(F), file_base_name(F, B),"
                           "write(B)", "main.pl")


class SavedForms(LoadingTest):
    def test_encodings_and_line_ends_load_alike(self) -> None:
        text = "p('café').\nq."
        for program in [text.encode(), text.encode("utf-8-sig"), text.encode("utf-16"),
                        text.replace("\n", "\r\n").encode(),
                        b"#!/usr/bin/env sidetrack\n" + text.encode(),
                        b":- encoding(iso_latin_1).\n" + text.encode("latin-1")]:
            with self.subTest(program):
                self.assert_prints(program, "q, p(X), write(X)", "café")

    def test_latin_1_loads_with_a_warning(self) -> None:
        result = self.load("q.\np('café').\n".encode("latin-1"), "p(X), write(X)")
        self.assertEqual(result.stdout, "café")
        self.assertRegex(result.stderr, r"main\.pl:2: .*Latin-1")


class Modules(LoadingTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("shapes.pl", ":- module(shapes, [area/2, each/1, op(700, xfx, ===>)]).\n"
                   ":- op(200, xfy, private).\n:- meta_predicate(each(1)).\n"
                   "area(S, A) :- square(S, A).\nsquare(S, A) :- A is S * S.\n"
                   "each(Goal) :- call(Goal, a private b).\n")

    def test_only_exports_are_visible(self) -> None:
        self.assert_prints(":- use_module(shapes).\nshow(X) :- write(X).\n",
                           "area(3, A), shapes:square(2, B), write(A ===> B), each(show),"
                           "catch(square(1, _), error(E, _), write(E))",
                           "9===>4private(a,b)existence_error(procedure,square/2)")

    def test_import_lists(self) -> None:
        self.assert_prints(":- use_module(shapes, [area/2 as size]).\n",
                           "size(2, 4), \\+ current_predicate(area/2), \\+ current_op(_, _, ===>)",
                           "")
        self.assert_prints(":- use_module(shapes, except([area/2])).\n",
                           "\\+ current_predicate(area/2), current_predicate(each/1),"
                           "current_op(700, xfx, ===>)", "")

    def test_reexport(self) -> None:
        self.write("all.pl", ":- module(all, []).\n:- reexport(shapes).\n")
        self.assert_prints(":- use_module(all).\n",
                           "area(2, A), predicate_property(area(_, _), imported_from(M)),"
                           "write(A ===> M)", "4===>shapes")

    def test_modules_may_import_each_other(self) -> None:
        self.write("even.pl", ":- module(even, [even/1]).\n:- use_module(odd).\n"
                   "even(0).\neven(s(N)) :- odd(N).\n")
        self.write("odd.pl", ":- module(odd, [odd/1]).\n:- use_module(even).\n"
                   "odd(s(N)) :- even(N).\n")
        self.assert_prints(":- use_module(even).\n", "even(s(s(0)))", "")

    def test_an_export_without_a_definition(self) -> None:
        self.write("hollow.pl", ":- module(hollow, [nothing/0]).\n")
        result = self.load(":- use_module(hollow).\n", "nothing")
        self.assertIn("hollow exports nothing/0, but does not define it", result.stderr)
        self.assertIn("Unknown procedure nothing/0", result.stderr)

    def test_two_files_cannot_share_a_module(self) -> None:
        self.write("copy.pl", ":- module(shapes, []).\n")
        result = self.load(":- use_module([shapes, copy]).\n")
        self.assertIn("no permission to redefine the module shapes", result.stderr)

    def test_a_module_may_have_the_name_of_a_library(self) -> None:
        self.assert_prints(":- module(assoc, [mine/0]).\nmine.\n", "mine, empty_assoc(_)", "")

    def test_libraries_that_are_always_present_can_be_asked_for(self) -> None:
        self.write("sets.pl", ":- module(sets, [size/1]).\nsize(N) :- of_user(N).\n")
        self.assert_prints(":- use_module([library(gensym), library(system), sets]).\n"
                           "of_user(3).\n", "gensym(a, A), size(N), write(A-N)", "a1-3")

    def test_the_program_overrides_the_library_silently(self) -> None:
        self.assert_prints(":- use_module(library(lists)).\n:- make.\n"
                           "append(_, _, mine).\nmake :- write(mine).\n",
                           "make, append([], [], X), lists:append([a], [b], Y), write(X-Y)",
                           "minemine-[a,b]")

    def test_a_library_is_read_in_the_standard_way(self) -> None:
        self.assert_prints("term_expansion((_ :- _), broken).\n:- op(0, xfx, =).\n"
                           ":- set_prolog_flag(double_quotes, atom), source_file(_),"
                           "current_prolog_flag(double_quotes, F), write(F).\n",
                           "\\+ current_op(_, _, =)", "atom")

    def test_every_library_loads_quietly_and_defines_its_exports(self) -> None:
        goal = ("forall(('$index_libraries', '$autoloadable'(Name, Arity, Source)),"
                "('$load_source'(Source, user, [imports([])]), '$module_source'(Module, Source),"
                "('$definition'(Module, Name, Arity, _) -> true ; writeq(Source:Name/Arity))))")
        self.assert_prints("", goal, "")

    def test_no_two_core_files_define_one_predicate(self) -> None:
        homes: dict[str, str] = {}
        for file in sorted((ROOT / "builtins" / "library" / "core").glob("*.pl")):
            goal = (f"read_file_to_terms('{file}', Terms, []), forall(member(Term, Terms),"
                    "((Term = (Head :- _) -> true ; Head = Term), functor(Head, Name, Arity),"
                    "writeq(Name/Arity), nl))")
            for indicator in self.load("", goal).stdout.splitlines():
                if not re.fullmatch(r"\(:-\)/1|\(?:\)?/2", indicator):
                    self.assertEqual(homes.setdefault(indicator, file.name), file.name, indicator)
        self.assertEqual(homes["consult/1"], "load.pl")


if __name__ == "__main__":
    unittest.main()
