(* with: ../lib/expect.sml *)
(* stdout:
passed
*)
open Expect

open OS.Path

fun maps f = app (fn (path, expected) => text (f path, expected))
fun relative (path, origin, expected) =
  text (mkRelative {path = path, relativeTo = origin}, expected)

val () = yes (map (#arcs o fromString) ["", "/", "//a", "a/"] = [[], [""], ["", "a"], ["a", ""]])
val () = maps (toString o fromString) (map (fn path => (path, path)) ["", "/", "//", "a//b/"])
val () = maps getParent [("/", "/"), ("a", "."), ("a/", "a/.."), ("/a", "/"), ("a/b", "a")]
val () = maps getParent [("..", "../.."), (".", ".."), ("", "..")]
val () = maps mkCanonical [("", "."), ("/../a/./b/..", "/a"), ("a/../../b//", "../b")]
val () = maps dir [("b", ""), ("b/", "b"), ("/a", "/"), ("a/b/c", "a/b")]
val () = maps base [(".login", ".login"), ("a.", "a."), ("a.b.c", "a.b"), (".x/y", ".x/y")]
val () = maps concat [(("a/", "b"), "a/b"), (("/", "b"), "/b"), (("", "b"), "b")]
val () = maps (fn dir => joinDirFile {dir = dir, file = "a"})
  [("", "a"), ("/", "/a"), ("b", "b/a"), ("b/", "b/a"), ("b//", "b//a")]
val () = text (mkAbsolute {path = "../b", relativeTo = "/x/y"}, "/x/b")
val () = app relative [("/", "/a/b", "../.."), ("/a/b/", "/a/c", "../b/"), ("/", "/..", ".")]
val () = app relative [("/a/b/../c", "/a/d", "../b/../c"), ("/c/d/a", "/c/d", "a")]
val () = raises ("Path", fn () => concat ("a", "/b"))
val () = raises ("Path", fn () => toString {isAbs = false, vol = "", arcs = ["", "a"]})
val () = raises ("InvalidArc", fn () => joinDirFile {dir = "a", file = "b/c"})
val () = finish ()
