(*@ narrow word 29 *)
structure Word29 : WORD = NarrowWord (val bits = 29)
