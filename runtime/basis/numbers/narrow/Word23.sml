(*@ narrow word 23 *)
structure Word23 : WORD = NarrowWord (val bits = 23)
