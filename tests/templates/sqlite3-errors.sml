(* with: sqlite3.tmpl ../basis/lib/expect.sml *)
(* stdout: passed *)
open Expect Sqlite3

fun failure action = (ignore (action ()); "none") handle Error message => message

fun single (db, sql) =
  let val query = prepare (db, sql)
  in ignore (step query); getOpt (columnText (query, 0), "NULL") before discard query
  end

(* A statement that is stopped early commits then, which a reader prevents. *)
val (writer, other) = (connect "shared.db", connect "shared.db")
val () = exec (writer, "CREATE TABLE t (n); INSERT INTO t VALUES (0)")
val reader = prepare (other, "SELECT * FROM t")
val insert = prepare (writer, "INSERT INTO t VALUES (1) RETURNING n")
val () = yes (step reader andalso step insert)
val () = (text (failure (fn () => reset insert), "database is locked"); reset insert)
val () = (yes (step insert); text (failure (fn () => step insert), "database is locked"))
val () = (yes (step insert); text (failure (fn () => discard insert), "database is locked"))
val () = (discard insert; text (failure (fn () => step insert), "the statement is discarded"))
val () = (reset reader; text (single (writer, "SELECT count(1) FROM t"), "1"))

(* So does a foreign key, here on a connection that ends with its last statement. *)
val () = exec (writer, "PRAGMA foreign_keys = ON; CREATE TABLE parent (id PRIMARY KEY); \
                       \CREATE TABLE child (id REFERENCES parent DEFERRABLE INITIALLY DEFERRED)")
val orphan = prepare (writer, "INSERT INTO child VALUES (1) RETURNING id")
val () = (yes (step orphan); close writer)
val () = text (failure (fn () => discard orphan), "FOREIGN KEY constraint failed")

fun roundTrip encoding =
  let
    val db = connect ":memory:"
    val () = exec (db, "PRAGMA encoding = '" ^ encoding ^ "'; CREATE TABLE t (x)")
    val echo = prepare (db, "SELECT ?")
    fun check bind bytes =
      ( bind (echo, 1, bytes)
      ; yes (step echo andalso columnText (echo, 0) = SOME bytes)
      ; yes (columnText (echo, 0) = SOME bytes)
      ; reset echo
      )
  in
    app (check bindBlob) ["", "a\000bc\255", "\255\254ab"];
    app (check bindText) ["", "a\000b", "\195\169t\195\169"];
    text (single (db, "SELECT zeroblob(3)"), "\000\000\000")
  end
val () = app roundTrip ["UTF-8", "UTF-16le", "UTF-16be"]

val db = connect ":memory:"
val () =
  app (fn sql => text (single (db, sql), "1"))
    [ "SELECT 1; -- note", "SELECT 1; /* a; b */ ;\f-- c\n ;", "; /* first */ ; SELECT 1"
    , "SELECT 1; /* open" ]
val () =
  app (fn sql => text (failure (fn () => prepare (db, sql)), "expected exactly one statement"))
    ["", " ; -- none", "SELECT 1; -- a\nSELECT 2", "SELECT 1; /**/ PRAGMA foreign_keys = ON"]
val () = text (single (db, "PRAGMA foreign_keys"), "0")
val () = text (failure (fn () => prepare (db, "SELECT 1\000; DROP")), "the SQL contains a NUL")

(* An exception in the progress hook stops the statement. *)
val endless = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n"
val () = (onProgress (db, 100, fn () => raise Div); raises ("Div", fn () => exec (db, endless)))
val () = onProgress (other, 100, fn () => raise Empty)
val () = raises ("Empty", fn () => step (prepare (other, endless)))
val () = raises ("Div", fn () => exec (db, endless))

(* Running out of memory is an error, not a NULL. The limit holds for the rest of the process. *)
val scarce = connect ":memory:"
val () = exec (scarce, "PRAGMA encoding = 'UTF-16le'")
val echo = prepare (scarce, "SELECT ?")
val huge = prepare (scarce, "SELECT printf('%.*c', 1000000, 'x')")
val () = yes (step huge)
val _ = failure (fn () => exec (scarce, "PRAGMA hard_heap_limit = 1000000"))
val () = app (fn _ => text (failure (fn () => columnText (huge, 0)), "out of memory")) [1, 2]
val bulk = CharVector.tabulate (2000000, fn _ => #"x")
val () = text (failure (fn () => bindBlob (echo, 1, bulk)), "out of memory")
val () = finish ()
