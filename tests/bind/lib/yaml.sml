open Yaml

val document = "joints:\n  - {name: \"te\\0non\"}\n  - &last lap\n"
val input = allocate (size document)
val () = write_bytes (input, document)
val (parser, event) = (yaml_parser_t_new (), yaml_event_t_new ())
val _ = yaml_parser_initialize parser
val () = yaml_parser_set_input_string (parser, input, size document)

fun scalar () =
  concat
    [ Int.toString (yaml_mark_t_get_line (yaml_event_t_locate_start_mark event)), ":"
    , getOpt (Option.map (fn name => "&" ^ name ^ "=") (string_at (yaml_event_t_get_data_scalar_anchor event)), "")
    , String.toString
        (read_bytes (yaml_event_t_get_data_scalar_value event, yaml_event_t_get_data_scalar_length event))
    ]

val marks =
  [ (YAML_MAPPING_START_EVENT, "{"), (YAML_MAPPING_END_EVENT, "}")
  , (YAML_SEQUENCE_START_EVENT, "["), (YAML_SEQUENCE_END_EVENT, "]") ]

fun events () =
  let
    val () = if yaml_parser_parse (parser, event) = 1 then () else raise Fail "syntax"
    val kind = yaml_event_t_get_type event
    val shown =
      if kind = YAML_SCALAR_EVENT then [scalar ()]
      else map #2 (List.filter (fn (each, _) => each = kind) marks)
  in
    yaml_event_delete event;
    if kind = YAML_STREAM_END_EVENT then [] else shown @ events ()
  end

val () = print (String.concatWith " " (events ()) ^ "\n")
val () = (yaml_parser_delete parser; release input)
