open Lua

val state = luaL_newstate ()
fun define (name, f) =
  ( push_function (state, fn L => (lua_pushinteger (L, f (lua_tointeger (L, 1))); 1))
  ; lua_setglobal (state, name) )
val () = (define ("double", fn n => 2 * n); define ("next", fn n => n + 1))
val _ = lua_pushlstring (state, "a\000b")
val () = lua_setglobal (state, "text")

fun run source =
  let
    val _ = luaL_loadstring (state, source)
    val status = lua_pcall (state, 0, 1, 0)
    val result = String.toString (getOpt (lua_tolstring (state, ~1), "nothing"))
  in
    print (if status = LUA_OK then result ^ "\n" else if status = LUA_ERRRUN then "error\n" else "?\n");
    lua_pop (state, 1)
  end

val () = app run ["return double(next(2500000000))", "return text .. #text", "return {} + 1", "return"]
val () = lua_close state
