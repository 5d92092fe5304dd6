(*@ narrow word 18 *)
structure Word18 : WORD = NarrowWord (val bits = 18)
