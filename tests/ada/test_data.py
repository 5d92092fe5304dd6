"""Enumerations and records cross to Ada by value, and what is only for C is refused."""

from harness import Scenario

LIBRARY = """
    export
      datatype suit "suit"
      struct card "card"
      struct {high : card, range : {from : int, to : real}} "hand"
      type card list "pile"
      val raised : card -> card "raised"
      val deal : suit * (card -> suit) -> {high : card, range : {from : int, to : real}} "deal"
      val pile : card -> card list "pile_of"
      val hd : card list -> card "top"
    end
    datatype suit = Clubs | RedHearts
    type card = {suit : suit, rank : Int8.int, up : bool}
    fun raised ({suit, rank, up} : card) = {suit = suit, rank = rank + 1, up = not up}
    fun deal (suit, choose) =
      let val card = {suit = suit, rank = 2 : Int8.int, up = true}
      in {high = {suit = choose card, rank = 9 : Int8.int, up = false},
          range = {from = 1, to = 2.0}}
      end
    fun pile card = [card]
"""

HOST = """
    with Ada.Text_IO; use Ada.Text_IO;
    with Cards; use Cards;

    procedure Main is
       function Other (Given : Card) return Suit is
         (if Given.Suit = Suit_Clubs then Suit_Red_Hearts else Suit_Clubs);
       Next  : constant Card := Raised ((Suit => Suit_Red_Hearts, Rank => 4, Up => False));
       Dealt : constant Hand := Deal (Suit_Clubs, Other'Access);
    begin
       Put_Line (Next.Suit'Img & Next.Rank'Img & " " & Top (Pile_Of (Next)).Up'Img);
       Put_Line (Dealt.High.Suit'Img & Dealt.The_Range.From'Img);
    end Main;
"""


class Data(Scenario):
    def test_enumerations_and_nested_records_cross_both_ways(self):
        self.write("cards.rml", LIBRARY)
        self.write("main.adb", HOST)
        ran = self.tenon("run", "--target=ada", "--cflags=-O0", "--verify", "cards.rml", "main.adb")
        self.assertEqual(ran.stdout, "SUIT_RED_HEARTS 5 TRUE\nSUIT_RED_HEARTS 1\n")

    def test_each_item_that_is_only_for_c_is_an_error_at_its_line(self):
        items = [
            'datatype tree "tree"',
            'struct {name : string} "named"',
            'struct real list "reals"',
            'exception Div "divided"',
            'val f : int -> int "f" handle _ => "-1"',
            'val g : int option -> int "g"',
            'header "x.h"',
            'code "int x;"',
            'type real = "struct x *"',
            'type {a : int} = "struct y" {a}',
            'datatype order = "int" (LESS "0", EQUAL "1", GREATER "2")',
            'callback c (n : int) : () = "void (int `n`)"',
            'failure status = handle _ => "-1"',
            'val f (n : int) : (r : int) = "int h(int `n`)"',
            'val one : int = "int one"',
        ]
        program = "datatype tree = Leaf | Node of tree\nfun f n = n\nfun g _ = 0\nval one = 1"
        self.write("a.rml", "\n".join(["export", *items, "end", program]))
        errors = self.tenon("check", "--target=ada", "a.rml", status=1).stderr
        for line, item in enumerate(items, 2):
            self.assertRegex(errors, rf"a\.rml:{line}:1: error: .*(Ada|only for C)", item)
