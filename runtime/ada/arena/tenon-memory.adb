--  Allocation without a collector: objects fill a chunk, and chunks are freed in bulk.

pragma Suppress (All_Checks);

with Ada.Unchecked_Deallocation;
with Interfaces.C;
with Tenon.Lock;
with Tenon.Process;

package body Tenon.Memory is
   use System;

   Chunk_Size   : constant := 65_536;
   Large_Object : constant := 8_192;

   --  One for every 8 bytes of a chunk.
   subtype Slot is Storage_Offset range 0 .. Chunk_Size / 8 - 1;
   type Slot_Set is array (Slot) of Boolean with Pack;

   type Chunk;
   type Chunk_Access is access all Chunk;
   pragma No_Strict_Aliasing (Chunk_Access);

   --  Its objects follow it. Only a component uses more than the first field.
   type Chunk is record
      Older                    : Chunk_Access;
      Capacity, Used           : Storage_Count;
      Has_Survivor             : Boolean;
      Starts, Scanned, Reached : Slot_Set;
   end record;

   Header_Size : constant Storage_Count :=
     (if Tenon_Settings.Is_Component then (Chunk'Max_Size_In_Storage_Elements + 15) / 16 * 16
      else 16);

   function Chunk_At is new Ada.Unchecked_Conversion (Address, Chunk_Access);

   function Slot_Of (Home : Chunk_Access; Object : Address) return Slot is
     ((Object - Home.all'Address - Header_Size) / 8);

   function Malloc (Size : Interfaces.C.size_t) return Chunk_Access with Import, Convention => C;
   procedure Free (Item : Chunk_Access) with Import, Convention => C;

   type Duty;
   type Duty_List is access Duty;
   for Duty_List'Simple_Storage_Pool use Heap;

   type Duty is record
      Object : Address;
      Action : Finaliser;
      Older  : Duty_List;
   end record;

   --  Memory whose words a reset takes for pointers.
   type Root;
   type Root_List is access Root;
   for Root_List'Simple_Storage_Pool use Atomic_Heap;

   type Root is record
      Start   : Address;
      Size    : Storage_Count;
      Closure : Address;
      Older   : Root_List;
   end record;

   Chunks, Lasting_Chunks, Current         : Chunk_Access;
   Duties, Lasting_Duties, Duties_At_Reset : Duty_List;
   Roots                                   : Root_List;

   Next                       : Address := Null_Address;
   Room, Total, Used_At_Reset : Storage_Count := 0;

   function Allocate_Slowly (Size : Storage_Count) return Address with No_Inline;

   --  A large object has a chunk to itself, so that the room in the current one is not lost.
   function Allocate_Slowly (Size : Storage_Count) return Address is
      Cause    : constant Integer := Errno;
      Capacity : constant Storage_Count := (if Size > Large_Object then Size else Chunk_Size);
      Fresh    : constant Chunk_Access := Malloc (Interfaces.C.size_t (Header_Size + Capacity));
   begin
      if Fresh = null then
         Process.Fault ("out of memory");
      end if;
      Set_Errno (Cause);
      if Tenon_Settings.Is_Component then
         Fresh.all := (Chunks, Capacity, 0, False, others => (others => False));
      end if;
      Fresh.Older := Chunks;
      Chunks := Fresh;
      Total := Total + Capacity;
      if Capacity > Size then
         Current := Fresh;
         Next := Fresh.all'Address + Header_Size + Size;
         Room := Capacity - Size;
      end if;
      return Fresh.all'Address + Header_Size;
   end Allocate_Slowly;

   function Rounded (Size : Storage_Count) return Storage_Count is
     (Storage_Count'Max ((Size + 7) / 8 * 8, 8));

   function Take (Size : Storage_Count) return Address with Inline_Always;

   function Take (Size : Storage_Count) return Address is
      Object : constant Address := Next;
   begin
      if Unlikely (Size > Room) then
         return Allocate_Slowly (Size);
      end if;
      Next := Next + Size;
      Room := Room - Size;
      return Object;
   end Take;

   --  A component has threads, and its reset needs to know where each object starts.
   function Take_For_Component (Size : Storage_Count; Atomic : Boolean) return Address is
      Object : Address;
      procedure Take_It is
         Fits : constant Boolean := Size <= Room;
         Home : Chunk_Access;
      begin
         Object := Take (Size);
         Home := (if Fits then Current else Chunks);
         Home.Starts (Slot_Of (Home, Object)) := True;
         Home.Scanned (Slot_Of (Home, Object)) := not Atomic;
         Home.Used := Slot_Of (Home, Object) * 8 + Size;
      end Take_It;
   begin
      Lock.While_Held (Take_It'Access);
      return Object;
   end Take_For_Component;

   function Allocate (Size : Storage_Count; Atomic : Boolean) return Address is
     (if Tenon_Settings.Is_Component then Take_For_Component (Rounded (Size), Atomic)
      else Take (Rounded (Size)));

   function Measure return Statistics is
     (Allocated => Word64 (Total - Room), Collections => 0, Heap_Size => Word64 (Total));

   procedure Mark is
   begin
      Lasting_Chunks := Chunks;
      Lasting_Duties := Duties;
      Room := 0;
   end Mark;

   procedure Add (Newest : Root_List) is
      procedure Push is
      begin
         Newest.Older := Roots;
         Roots := Newest;
      end Push;
   begin
      Lock.While_Held (Push'Access);
   end Add;

   procedure Watch (Variable : Address; Bits : Storage_Count) is
   begin
      Add (new Root'(Variable, Bits / 8, Null_Address, Older => null));
   end Watch;

   procedure Lend (Closure : Address) is
      Newest : constant Root_List := new Root;
   begin
      Newest.all := (Newest.Closure'Address, Address'Size / 8, Closure, Older => null);
      Add (Newest);
   end Lend;

   package Survivors is
      --  Raises Storage_Error if it has no memory to work in.
      procedure Find;
      procedure Forget;
      function Is_Reached (Object : Address) return Boolean;
      --  Keeps an object, but not what it points to.
      procedure Spare (Object : Address);
      --  In bytes gone over.
      function Latest_Work return Storage_Count;
   end Survivors;

   package body Survivors is separate;

   procedure Finalise_The_Dead is
      Each : Duty_List := Duties;
      Item : Duty_List;
   begin
      Duties := Lasting_Duties;
      while Each /= Lasting_Duties loop
         Item := Each;
         Each := Item.Older;
         if Survivors.Is_Reached (Item.Object) then
            Survivors.Spare (Item.all'Address);
            Item.Older := Duties;
            Duties := Item;
         else
            Item.Action (Item.Object, Null_Address);
         end if;
      end loop;
   end Finalise_The_Dead;

   --  A chunk stays whole if it has a survivor.
   procedure Sweep is
      Each : Chunk_Access := Chunks;
      Item : Chunk_Access;
   begin
      Chunks := Lasting_Chunks;
      while Each /= Lasting_Chunks loop
         Item := Each;
         Each := Item.Older;
         if Item.Has_Survivor then
            Item.Older := Chunks;
            Chunks := Item;
         else
            Room := (if Item = Current then 0 else Room);
            Free (Item);
         end if;
      end loop;
   end Sweep;

   function Allocated return Storage_Count is (Total - Room);

   --  A large state is traced only once as much has been allocated again.
   function Can_Wait return Boolean is
     (Survivors.Latest_Work > 2**18 and then Allocated - Used_At_Reset < Survivors.Latest_Work
      and then Duties = Duties_At_Reset);

   procedure Reset is
   begin
      if Can_Wait then
         return;
      end if;
      Survivors.Find;
      Used_At_Reset := Allocated;
      Finalise_The_Dead;
      Duties_At_Reset := Duties;
      --  What a finaliser has allocated has no marks.
      if Allocated = Used_At_Reset then
         Sweep;
      end if;
      Used_At_Reset := Allocated;
      Survivors.Forget;
   end Reset;

   procedure Finalise_Later (Object : Address; Action : Finaliser) is
      Newest : constant Duty_List := new Duty'(Object, Action, Older => null);
      procedure Push is
      begin
         Newest.Older := Duties;
         Duties := Newest;
      end Push;
   begin
      Enter;
      Lock.While_Held (Push'Access);
   end Finalise_Later;

   procedure Start (Stack_Base : Address) is null;
   procedure Attach_Thread is null;
   procedure Collect is null;
   procedure Retain (Object : Address) is null;
   procedure Release (Object : Address) is null;
   procedure Keep (Object : Address) is null;

end Tenon.Memory;
