(* Paths as on Unix: one volume, whose name is empty, and arcs between slashes. *)
structure OSPath : OS_PATH =
struct
  exception Path
  exception InvalidArc

  val parentArc = ".."
  val currentArc = "."

  fun isSeparator character = character = #"/"

  fun isAbsolute path = String.isPrefix "/" path

  fun isRelative path = not (isAbsolute path)

  fun isRoot path = path = "/"

  fun arcsOf "" = []
    | arcsOf path =
        let val arcs = String.fields isSeparator path
        in if isAbsolute path then tl arcs else arcs
        end

  fun join (isAbs, arcs) = (if isAbs then "/" else "") ^ String.concatWith "/" arcs

  fun checkArc arc = if Char.contains arc #"/" then raise InvalidArc else ()

  fun validVolume {isAbs = _ : bool, vol} = vol = ""

  fun getVolume (_ : string) = ""

  fun fromString path = {isAbs = isAbsolute path, vol = "", arcs = arcsOf path}

  fun toString {isAbs = false, arcs = "" :: _, vol = _} = raise Path
    | toString {isAbs, vol, arcs} =
        if vol = "" then (app checkArc arcs; join (isAbs, arcs)) else raise Path

  fun concat (front, back) =
    if isAbsolute back then raise Path
    else
      let
        val kept =
          case rev (arcsOf front) of
            "" :: earlier => earlier
          | all => all
      in
        join (isAbsolute front, List.revAppend (kept, arcsOf back))
      end

  fun splitDirFile path =
    case rev (arcsOf path) of
      [] => {dir = "", file = ""}
    | file :: earlier => {dir = join (isAbsolute path, rev earlier), file = file}

  fun joinDirFile {dir, file} =
    ( checkArc file
    ; if dir = "" orelse String.isSuffix "/" dir then dir ^ file else dir ^ "/" ^ file
    )

  fun dir path = #dir (splitDirFile path)

  fun file path = #file (splitDirFile path)

  fun getParent path =
    case splitDirFile path of
      {file = "", ...} => if isRoot path then path else path ^ parentArc
    | {file = ".", ...} => path ^ "."
    | {file = "..", ...} => path ^ "/.."
    | {dir = "", ...} => currentArc
    | {dir, ...} => dir

  fun splitBaseExt path =
    let
      val (stem, suffix) = Substring.splitr (fn next => next <> #".") (Substring.full (file path))
      val length = Substring.size suffix
    in
      if length > 0 andalso Substring.size stem > 1 then
        {base = substring (path, 0, size path - length - 1), ext = SOME (Substring.string suffix)}
      else {base = path, ext = NONE}
    end

  fun joinBaseExt {base, ext = NONE} = base
    | joinBaseExt {base, ext = SOME ""} = base
    | joinBaseExt {base, ext = SOME extension} = base ^ "." ^ extension

  fun base path = #base (splitBaseExt path)

  fun ext path = #ext (splitBaseExt path)

  fun canonicalArcs path =
    let
      fun add ("", kept) = kept
        | add (".", kept) = kept
        | add ("..", []) = if isAbsolute path then [] else [parentArc]
        | add ("..", kept as previous :: earlier) =
            if previous = parentArc then parentArc :: kept else earlier
        | add (arc, kept) = arc :: kept
    in
      rev (foldl add [] (arcsOf path))
    end

  fun orCurrent "" = currentArc
    | orCurrent path = path

  fun mkCanonical path = orCurrent (join (isAbsolute path, canonicalArcs path))

  fun isCanonical path = path = mkCanonical path

  fun mkAbsolute {path, relativeTo} =
    if isRelative relativeTo then raise Path
    else if isAbsolute path then path
    else mkCanonical (concat (relativeTo, path))

  fun mkRelative {path, relativeTo} =
    let
      (* A leading empty arc would make the result absolute. *)
      fun climb (arcs as "" :: _ :: _, []) = currentArc :: arcs
        | climb (arcs, origin) = map (fn _ => parentArc) origin @ arcs
      fun strip (arcs as arc :: later, origin as step :: deeper) =
            if arc = step then strip (later, deeper) else climb (arcs, origin)
        | strip remaining = climb remaining
    in
      if isRelative relativeTo then raise Path
      else if isRelative path then path
      else
        let val arcs = if isRoot path then [] else arcsOf path
        in orCurrent (join (false, strip (arcs, canonicalArcs relativeTo)))
        end
    end

  fun fromUnixPath (path : string) = path

  fun toUnixPath (path : string) = path
end
