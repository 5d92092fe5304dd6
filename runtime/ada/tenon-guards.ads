--  Puts back the suspensions that were running when an Ada exception, such as Storage_Error, cut
--  short a call into a component.

with Ada.Finalization;

package Tenon.Guards is

   --  Each way into a component declares one. As it ends, every cell that is still guarded gets
   --  back what it held.
   type Call is limited private;

   --  Both do nothing outside a call.
   procedure Guard (Cell : System.Address; Bits : Storage_Count);
   procedure Unguard;

private

   --  For each guard, a copy of the cell's contents, and then its address and size.
   type Stack (Capacity : Storage_Count) is record
      Bytes : Storage_Array (1 .. Capacity);
   end record;

   type Stack_Access is access Stack;
   for Stack_Access'Simple_Storage_Pool use Heap;

   type Call is new Ada.Finalization.Limited_Controlled with record
      Guards : Stack_Access;
      Used   : Storage_Count := 0;
      Outer  : access Call;
   end record;

   overriding procedure Initialize (Item : in out Call);
   overriding procedure Finalize (Item : in out Call);

end Tenon.Guards;
