pragma Suppress (All_Checks);

package body Tenon.Guards is

   Innermost : access Call := null with Thread_Local_Storage;

   type Trailer is record
      Cell : System.Address;
      Size : Storage_Count;
   end record;

   Trailer_Size : constant Storage_Count := Trailer'Max_Size_In_Storage_Elements;

   procedure Copy (Target, Source : System.Address; Size : Storage_Count)
     with Import, Convention => C, External_Name => "memmove";

   function Length (Size : Storage_Count) return Storage_Count is
     ((Size + 7) / 8 * 8 + Trailer_Size);

   function Top (Item : Call) return System.Address is (Item.Guards.Bytes'Address + Item.Used);

   function Newest (Item : Call) return Trailer is
      Last : constant Trailer with Import, Address => Top (Item) - Trailer_Size;
   begin
      return Last;
   end Newest;

   procedure Make_Room (Item : in out Call; Wanted : Storage_Count) is
      Larger : Stack_Access;
   begin
      if Item.Guards = null or else Item.Guards.Capacity - Item.Used < Wanted then
         Enter;
         Larger := new Stack (2 * Item.Used + Wanted + 128);
         if Item.Guards /= null then
            Larger.Bytes (1 .. Item.Used) := Item.Guards.Bytes (1 .. Item.Used);
            Item.Guards.Bytes := (others => 0);
         end if;
         Item.Guards := Larger;
      end if;
   end Make_Room;

   --  The stack may overflow at any call, so a guard counts only once it is complete.
   procedure Push (Item : in out Call; Cell : System.Address; Size : Storage_Count) is
      Last : Trailer with Import, Address => Top (Item) + Length (Size) - Trailer_Size;
   begin
      Last := (Cell, Size);
      Copy (Top (Item), Cell, Size);
      Item.Used := Item.Used + Length (Size);
   end Push;

   --  What is left over is wiped, or the collector would keep a stream for its head.
   procedure Pop (Item : in out Call) is
      Last : constant Storage_Count := Item.Used;
   begin
      Item.Used := Last - Length (Newest (Item).Size);
      Item.Guards.Bytes (Item.Used + 1 .. Last) := (others => 0);
   end Pop;

   procedure Guard (Cell : System.Address; Bits : Storage_Count) is
      Size : constant Storage_Count := (Bits + 7) / 8;
   begin
      if Innermost /= null then
         Make_Room (Innermost.all, Length (Size));
         Push (Innermost.all, Cell, Size);
      end if;
   end Guard;

   procedure Unguard is
   begin
      if Innermost /= null then
         Pop (Innermost.all);
      end if;
   end Unguard;

   overriding procedure Initialize (Item : in out Call) is
   begin
      Item.Outer := Innermost;
      Innermost := Item'Unchecked_Access;
   end Initialize;

   overriding procedure Finalize (Item : in out Call) is
      Last : Trailer;
   begin
      Innermost := Item.Outer;
      while Item.Used > 0 loop
         Last := Newest (Item);
         Copy (Last.Cell, Top (Item) - Length (Last.Size), Last.Size);
         Pop (Item);
      end loop;
   end Finalize;

end Tenon.Guards;
