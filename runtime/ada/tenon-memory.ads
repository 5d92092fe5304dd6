--  Where objects come from. One body uses Boehm's collector, and the other an arena.

package Tenon.Memory is

   --  An executable calls this once, with an address above all of its ML frames.
   procedure Start (Stack_Base : System.Address);

   --  A component calls this instead, on every entry.
   procedure Attach_Thread;

   --  Aligned to 8 bytes, not cleared, and never null.
   function Allocate (Size : Storage_Count; Atomic : Boolean) return System.Address
     with Inline_Always;

   procedure Collect;

   type Statistics is record
      Allocated, Collections, Heap_Size : Word64;
   end record;

   function Measure return Statistics;

   --  These are described in package Tenon.
   procedure Mark;
   procedure Reset;
   procedure Watch (Variable : System.Address; Bits : Storage_Count);
   procedure Lend (Closure : System.Address);
   procedure Retain (Object : System.Address);
   procedure Release (Object : System.Address);
   procedure Keep (Object : System.Address);
   procedure Finalise_Later (Object : System.Address; Action : Finaliser);

end Tenon.Memory;
