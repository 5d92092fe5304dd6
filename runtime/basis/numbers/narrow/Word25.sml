(*@ narrow word 25 *)
structure Word25 : WORD = NarrowWord (val bits = 25)
