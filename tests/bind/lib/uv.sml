open Uv

val loop = uv_default_loop ()
fun after (milliseconds, action) =
  let
    val timer = uv_timer_t_new ()
    fun ring _ =
      (action (); uv_close (uv_handle_t_at (uv_timer_t_address timer), fn _ => uv_timer_t_delete timer))
  in
    ignore (uv_timer_init (loop, timer));
    ignore (uv_timer_start (timer, ring, milliseconds, 0))
  end

val () = after (5, fn () => (print "second\n"; after (1, fn () => print "third\n")))
val () = after (1, fn () => print "first\n")
val _ = uv_run (loop, UV_RUN_DEFAULT)
val () = print (Int.toString (uv_loop_close loop) ^ "\n")
