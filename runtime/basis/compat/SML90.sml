structure SML90 : SML90 =
struct
  type instream = TextIO.instream
  type outstream = TextIO.outstream

  exception Abs = Overflow
  exception Diff = Overflow
  exception Floor = Overflow
  exception Neg = Overflow
  exception Prod = Overflow
  exception Quot = Overflow
  exception Sum = Overflow
  exception Mod = Div

  exception Exp
  exception Ln
  exception Ord
  exception Sqrt
  exception Io of string
  exception Interrupt

  fun sqrt x = if x < 0.0 then raise Sqrt else Math.sqrt x

  fun exp x =
    let val power = Math.exp x
    in if power < PrimMath.infinity then power else raise Exp
    end

  fun ln x = if x > 0.0 then Math.ln x else raise Ln

  val sin = Math.sin
  val cos = Math.cos
  val arctan = Math.atan

  fun ord "" = raise Ord
    | ord text = Char.ord (String.sub (text, 0))

  fun chr code = str (Char.chr code)

  fun explode text = map str (String.explode text)

  val implode = concat

  fun failure {cause = IO.ClosedStream, ...} = "Output stream is closed"
    | failure (details as {function, name, ...}) =
        if String.isPrefix "open" function then "Cannot open " ^ name
        else Hooks.describe (IO.Io details)

  fun reporting operation argument =
    operation argument handle IO.Io details => raise Io (failure details)

  val std_in = TextIO.stdIn

  fun open_in path = reporting TextIO.openIn path

  fun input request = reporting TextIO.inputN request

  fun lookahead stream = getOpt (Option.map str (reporting TextIO.lookahead stream), "")

  fun end_of_stream stream = reporting TextIO.endOfStream stream

  fun close_in stream = reporting TextIO.closeIn stream

  val std_out = TextIO.stdOut

  fun open_out path = reporting TextIO.openOut path

  (* There was no way to flush a stream, so a prompt must appear by itself. *)
  fun output (stream, text) =
    (reporting TextIO.output (stream, text); reporting TextIO.flushOut stream)

  fun close_out stream = reporting TextIO.closeOut stream
end
