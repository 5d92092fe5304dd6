(*@ narrow word 20 *)
structure Word20 : WORD = NarrowWord (val bits = 20)
