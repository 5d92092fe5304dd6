(*@ narrow word 9 *)
structure Word9 : WORD = NarrowWord (val bits = 9)
