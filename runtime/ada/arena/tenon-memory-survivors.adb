--  Finds the objects that ML can still reach. Any word that holds the address of an object is taken
--  for a pointer to it.

with Ada.Containers.Generic_Array_Sort;

separate (Tenon.Memory)
package body Survivors is

   type Addresses is array (Storage_Offset range <>) of Address;
   type Addresses_Access is access Addresses;
   procedure Dispose is new Ada.Unchecked_Deallocation (Addresses, Addresses_Access);
   procedure Sort is new Ada.Containers.Generic_Array_Sort (Storage_Offset, Address, Addresses);

   Word_Size : constant := Standard'Address_Size / 8;

   --  Every chunk, by address.
   Sorted : Addresses_Access;

   --  The objects that have been reached, and are yet to be scanned.
   Waiting       : Addresses_Access;
   Waiting_Count : Storage_Count;

   Work : Storage_Count := 0;

   function Latest_Work return Storage_Count is (Work);

   procedure Sort_Chunks is
      Each  : Chunk_Access := Chunks;
      Count : Storage_Count := 0;
   begin
      while Each /= null loop
         Count := Count + 1;
         Each := Each.Older;
      end loop;
      Sorted := new Addresses (1 .. Count);
      Each := Chunks;
      for Place of Sorted.all loop
         Place := Each.all'Address;
         Each.Has_Survivor := False;
         Each.Reached := (others => False);
         Each := Each.Older;
      end loop;
      Sort (Sorted.all);
      Work := Count * Header_Size;
   end Sort_Chunks;

   --  The chunk in which an object may start at this address, or null.
   function Chunk_Of (Object : Address) return Chunk_Access is
      Low    : Storage_Offset := Sorted'First;
      High   : Storage_Offset := Sorted'Last;
      Middle : Storage_Offset;
   begin
      while Low <= High loop
         Middle := (Low + High) / 2;
         if Object < Sorted (Middle) + Header_Size then
            High := Middle - 1;
         elsif Object - Sorted (Middle) - Header_Size
           >= Storage_Count'Min (Chunk_At (Sorted (Middle)).Capacity, Chunk_Size)
         then
            Low := Middle + 1;
         else
            return Chunk_At (Sorted (Middle));
         end if;
      end loop;
      return null;
   end Chunk_Of;

   procedure Scan_Later (Object : Address) is
      Larger : Addresses_Access;
   begin
      if Waiting_Count = Waiting'Last then
         Larger := new Addresses (1 .. 2 * Waiting_Count);
         Larger (Waiting'Range) := Waiting.all;
         Dispose (Waiting);
         Waiting := Larger;
      end if;
      Waiting_Count := Waiting_Count + 1;
      Waiting (Waiting_Count) := Object;
   end Scan_Later;

   procedure Spare (Object : Address) is
      Home : constant Chunk_Access := Chunk_Of (Object);
   begin
      Home.Has_Survivor := True;
      Home.Reached (Slot_Of (Home, Object)) := True;
   end Spare;

   procedure Reach (Object : Address) is
      Home : constant Chunk_Access := Chunk_Of (Object);
   begin
      if Home /= null and then Home.Starts (Slot_Of (Home, Object))
        and then not Home.Reached (Slot_Of (Home, Object))
      then
         Spare (Object);
         if Home.Scanned (Slot_Of (Home, Object)) then
            Scan_Later (Object);
         end if;
      end if;
   end Reach;

   function Is_Reached (Object : Address) return Boolean is
      Home : constant Chunk_Access := Chunk_Of (Object);
   begin
      return Home.Reached (Slot_Of (Home, Object));
   end Is_Reached;

   --  An object lasts until the next one starts.
   function Size_Of (Object : Address) return Storage_Count is
      Home : constant Chunk_Access := Chunk_Of (Object);
      Own  : constant Slot := Slot_Of (Home, Object);
   begin
      for Later in Own + 1 .. Storage_Count'Min (Slot'Last, Home.Used / 8 - 1) loop
         if Home.Starts (Later) then
            return (Later - Own) * 8;
         end if;
      end loop;
      return Home.Used - Own * 8;
   end Size_Of;

   procedure Scan (Start : Address; Size : Storage_Count) is
      Words : constant Addresses (1 .. Size / Word_Size) with Import, Address => Start;
   begin
      for Each of Words loop
         Reach (Each);
      end loop;
      Work := Work + Size;
   end Scan;

   procedure Find is
      Each : Root_List := Roots;
   begin
      Forget;
      Sort_Chunks;
      Waiting := new Addresses (1 .. 32);
      Waiting_Count := 0;
      while Each /= null loop
         Spare (Each.all'Address);
         Scan (Each.Start, Each.Size);
         Each := Each.Older;
      end loop;
      while Waiting_Count > 0 loop
         Waiting_Count := Waiting_Count - 1;
         Scan (Waiting (Waiting_Count + 1), Size_Of (Waiting (Waiting_Count + 1)));
      end loop;
   end Find;

   procedure Forget is
   begin
      Dispose (Sorted);
      Dispose (Waiting);
   end Forget;

end Survivors;
