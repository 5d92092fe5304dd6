(* Runs each file whose path arrives on standard input, and then prints a line that says how it
   ended. What a file declares is forgotten afterwards. *)

fun layered (lookup : string -> 'a option) =
  let
    val table : 'a HashArray.hash = HashArray.hash 64
    fun find name = case HashArray.sub (table, name) of NONE => lookup name | found => found
  in
    (find, fn (name, item) => HashArray.update (table, name, item))
  end

fun scratchNameSpace () : PolyML.NameSpace.nameSpace =
  let
    val global = PolyML.globalNameSpace
    val (lookupVal, enterVal) = layered (#lookupVal global)
    val (lookupType, enterType) = layered (#lookupType global)
    val (lookupFix, enterFix) = layered (#lookupFix global)
    val (lookupStruct, enterStruct) = layered (#lookupStruct global)
    val (lookupSig, enterSig) = layered (#lookupSig global)
    val (lookupFunct, enterFunct) = layered (#lookupFunct global)
    fun none () = []
  in
    {lookupVal = lookupVal, enterVal = enterVal, allVal = none,
     lookupType = lookupType, enterType = enterType, allType = none,
     lookupFix = lookupFix, enterFix = enterFix, allFix = none,
     lookupStruct = lookupStruct, enterStruct = enterStruct, allStruct = none,
     lookupSig = lookupSig, enterSig = enterSig, allSig = none,
     lookupFunct = lookupFunct, enterFunct = enterFunct, allFunct = none}
  end

exception Refused

fun complain {hard, message, location : PolyML.location, context = _} =
  if hard then
    (print ("line " ^ FixedInt.toString (#startLine location) ^ ": ");
     PolyML.prettyPrint (print, 100) message)
  else ()

fun runFile path =
  let
    val input = TextIO.openIn path
    val rest = ref (Substring.full (TextIO.inputAll input) before TextIO.closeIn input)
    val lines = ref 1
    fun next () =
      case Substring.getc (!rest) of
        NONE => NONE
      | SOME (letter, after) =>
          (rest := after; if letter = #"\n" then lines := !lines + 1 else (); SOME letter)
    open PolyML.Compiler
    val options =
      [CPNameSpace (scratchNameSpace ()), CPErrorMessageProc complain, CPLineNo (fn () => !lines)]
  in
    while not (Substring.isEmpty (!rest)) do
      (PolyML.compiler (next, options) handle _ => raise Refused) ()
  end

(* `restart` runs before each file. *)
fun serve restart =
  case TextIO.inputLine TextIO.stdIn of
    NONE => ()
  | SOME request =>
      let
        val () = restart ()
        val ending = (runFile (String.substring (request, 0, size request - 1)); "returned")
          handle Refused => "refused" | other => "raised " ^ exnName other
      in
        print ("\n== " ^ ending ^ "\n");
        serve restart
      end

(* Inlining them would only make it slower to compile. *)
val () = PolyML.Compiler.inlineFunctors := false;
