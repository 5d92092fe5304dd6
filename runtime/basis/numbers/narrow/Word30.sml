(*@ narrow word 30 *)
structure Word30 : WORD = NarrowWord (val bits = 30)
