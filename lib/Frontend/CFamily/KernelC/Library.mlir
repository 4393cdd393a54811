// The heap, the streams and the random numbers of KernelC. A program gets the
// functions that it calls. As they are IR, every target has them.

// The state is 0 if the cell does not exist, 1 if it is unset, 2 if it holds an
// integer, and 3 if it holds void.
!cell = !prev.record<"cell" (state: i64, value: i64)>

// Addresses are never used again, so the heap is in pages that can be given
// back. For each address, a page has the size of the block that starts there, and
// the number of blocks of no cells. `holds` counts the live cells and such blocks.
!row = !prev.array<256 x i64>
!cells = !prev.array<256 x !cell>
!page = !prev.record<"page" (cells: !cells, sizes: !row, empties: !row, holds: i64)>
!directory = !prev.array<1099511627776 x !prev.ptr<!page>>
!twister = !prev.array<624 x i64>

func.func private @prev.allocate(i64) -> !prev.ptr<none>
func.func private @prev.getByte() -> i64
func.func private @prev.putChar(i8)
func.func private @prev.putInt(i64)

//===----------------------------------------------------------------------===//
// The heap
//===----------------------------------------------------------------------===//

prev.global "private" @kernelc.directory : !prev.ptr<!directory>
prev.global "private" @kernelc.pageCount : i64
prev.global "private" @kernelc.lastAddress : i64
// Stands for every page that does not exist, and stays zero.
prev.global "private" @kernelc.nowhere : !page

func.func private @kernelc.entry(%number: i64) -> !prev.ptr<!prev.ptr<!page>> {
  %place = prev.address_of @kernelc.directory : !prev.ptr<!directory>
  %directory = prev.load %place : !prev.ptr<!directory>
  %entry = prev.element %directory[%number] : !directory
  return %entry : !prev.ptr<!prev.ptr<!page>>
}

// Returns the page of any address, and the index in it.
func.func private @kernelc.locate(%address: i64) -> (!prev.ptr<!page>, i64) {
  %c8 = arith.constant 8 : i64
  %c255 = arith.constant 255 : i64
  %number = arith.shrui %address, %c8 : i64
  %index = arith.andi %address, %c255 : i64
  %pageCount = prev.address_of @kernelc.pageCount : i64
  %count = prev.load %pageCount : i64
  %exists = arith.cmpi ult, %number, %count : i64
  %page = scf.if %exists -> !prev.ptr<!page> {
    %entry = func.call @kernelc.entry(%number) : (i64) -> !prev.ptr<!prev.ptr<!page>>
    %found = prev.load %entry : !prev.ptr<!page>
    scf.yield %found : !prev.ptr<!page>
  } else {
    %nowhere = prev.address_of @kernelc.nowhere : !page
    scf.yield %nowhere : !prev.ptr<!page>
  }
  return %page, %index : !prev.ptr<!page>, i64
}

// Returns the addresses of a cell's state and value.
func.func private @kernelc.cell(%address: i64) -> (!prev.ptr<i64>, !prev.ptr<i64>) {
  %page, %index = func.call @kernelc.locate(%address) : (i64) -> (!prev.ptr<!page>, i64)
  %cells = prev.field %page["cells"] : !page
  %cell = prev.element %cells[%index] : !cells
  %state = prev.field %cell["state"] : !cell
  %value = prev.field %cell["value"] : !cell
  return %state, %value : !prev.ptr<i64>, !prev.ptr<i64>
}

func.func private @kernelc.add(%counter: !prev.ptr<i64>, %step: i64) -> i64 {
  %old = prev.load %counter : i64
  %new = arith.addi %old, %step : i64
  prev.store %new, %counter : i64
  return %new : i64
}

// The directory is full whenever its length is 0 or a power of two.
func.func private @kernelc.addPage(%count: i64) {
  %c0 = arith.constant 0 : i64
  %c1 = arith.constant 1 : i64
  %c16 = arith.constant 16 : i64
  %below = arith.subi %count, %c1 : i64
  %shared = arith.andi %count, %below : i64
  %isFull = arith.cmpi eq, %shared, %c0 : i64
  prev.if %isFull {
    %place = prev.address_of @kernelc.directory : !prev.ptr<!directory>
    %old = prev.load %place : !prev.ptr<!directory>
    %length = arith.maxui %count, %c1 : i64
    %bytes = arith.muli %length, %c16 : i64
    %memory = func.call @prev.allocate(%bytes) : (i64) -> !prev.ptr<none>
    %new = prev.cast %memory : !prev.ptr<none> to !prev.ptr<!directory>
    scf.for %i = %c0 to %count step %c1 : i64 {
      %from = prev.element %old[%i] : !directory
      %to = prev.element %new[%i] : !directory
      %page = prev.load %from : !prev.ptr<!page>
      prev.store %page, %to : !prev.ptr<!page>
    }
    prev.store %new, %place : !prev.ptr<!directory>
    prev.del %old : !directory
  }
  %page = prev.new : !page
  %entry = func.call @kernelc.entry(%count) : (i64) -> !prev.ptr<!prev.ptr<!page>>
  prev.store %page, %entry : !prev.ptr<!page>
  return
}

func.func private @kernelc.malloc(%size: i64) -> i64 {
  %c0 = arith.constant 0 : i64
  %c1 = arith.constant 1 : i64
  %c8 = arith.constant 8 : i64
  %lastAddress = prev.address_of @kernelc.lastAddress : i64
  %last = func.call @kernelc.add(%lastAddress, %size) : (!prev.ptr<i64>, i64) -> i64
  %end = arith.addi %last, %c1 : i64
  %start = arith.subi %end, %size : i64

  %pageCount = prev.address_of @kernelc.pageCount : i64
  %count = prev.load %pageCount : i64
  %lastPage = arith.shrui %end, %c8 : i64
  %needed = arith.addi %lastPage, %c1 : i64
  scf.for %number = %count to %needed step %c1 : i64 {
    func.call @kernelc.addPage(%number) : (i64) -> ()
  }
  prev.store %needed, %pageCount : i64

  scf.for %address = %start to %end step %c1 : i64 {
    func.call @kernelc.hold(%address, %c1) : (i64, i64) -> ()
    func.call @kernelc.setState(%address, %c1) : (i64, i64) -> ()
  }
  %page, %index = func.call @kernelc.locate(%start) : (i64) -> (!prev.ptr<!page>, i64)
  %sizes = prev.field %page["sizes"] : !page
  %recorded = prev.element %sizes[%index] : !row
  prev.store %size, %recorded : i64
  %isEmpty = arith.cmpi eq, %size, %c0 : i64
  prev.if %isEmpty {
    %row = prev.field %page["empties"] : !page
    %empties = prev.element %row[%index] : !row
    func.call @kernelc.add(%empties, %c1) : (!prev.ptr<i64>, i64) -> i64
    func.call @kernelc.hold(%start, %c1) : (i64, i64) -> ()
  }
  return %start : i64
}

func.func private @kernelc.setState(%address: i64, %new: i64) {
  %state, %value = func.call @kernelc.cell(%address) : (i64) -> (!prev.ptr<i64>, !prev.ptr<i64>)
  prev.store %new, %state : i64
  return
}

// Changes what holds a page, and gives it back if nothing does or ever will.
func.func private @kernelc.hold(%address: i64, %step: i64) {
  %c0 = arith.constant 0 : i64
  %c8 = arith.constant 8 : i64
  %c255 = arith.constant 255 : i64
  %page, %index = func.call @kernelc.locate(%address) : (i64) -> (!prev.ptr<!page>, i64)
  %holds = prev.field %page["holds"] : !page
  %left = func.call @kernelc.add(%holds, %step) : (!prev.ptr<i64>, i64) -> i64
  %isFree = arith.cmpi eq, %left, %c0 : i64
  %lastAddress = prev.address_of @kernelc.lastAddress : i64
  %last = prev.load %lastAddress : i64
  %pageEnd = arith.ori %address, %c255 : i64
  %isPast = arith.cmpi ule, %pageEnd, %last : i64
  %isDone = arith.andi %isFree, %isPast : i1
  prev.if %isDone {
    %number = arith.shrui %address, %c8 : i64
    %entry = func.call @kernelc.entry(%number) : (i64) -> !prev.ptr<!prev.ptr<!page>>
    %nowhere = prev.address_of @kernelc.nowhere : !page
    prev.store %nowhere, %entry : !prev.ptr<!page>
    prev.del %page : !page
  }
  return
}

// Returns false if no live block starts there. Of several, an empty one goes first.
func.func private @kernelc.free(%start: i64) -> i1 {
  %c0 = arith.constant 0 : i64
  %c1 = arith.constant 1 : i64
  %down = arith.constant -1 : i64
  %page, %index = func.call @kernelc.locate(%start) : (i64) -> (!prev.ptr<!page>, i64)
  %row = prev.field %page["empties"] : !page
  %empties = prev.element %row[%index] : !row
  %emptyCount = prev.load %empties : i64
  %hasEmpty = arith.cmpi ne, %emptyCount, %c0 : i64
  %isFreed = scf.if %hasEmpty -> i1 {
    func.call @kernelc.add(%empties, %down) : (!prev.ptr<i64>, i64) -> i64
    func.call @kernelc.hold(%start, %down) : (i64, i64) -> ()
    scf.yield %hasEmpty : i1
  } else {
    %sizes = prev.field %page["sizes"] : !page
    %recorded = prev.element %sizes[%index] : !row
    %size = prev.load %recorded : i64
    prev.store %c0, %recorded : i64
    %end = arith.addi %start, %size : i64
    scf.for %address = %start to %end step %c1 : i64 {
      func.call @kernelc.setState(%address, %c0) : (i64, i64) -> ()
      func.call @kernelc.hold(%address, %down) : (i64, i64) -> ()
    }
    %wasLive = arith.cmpi ne, %size, %c0 : i64
    scf.yield %wasLive : i1
  }
  return %isFreed : i1
}

//===----------------------------------------------------------------------===//
// Input and output
//===----------------------------------------------------------------------===//

func.func private @kernelc.print(%number: i64) {
  %semicolon = arith.constant 59 : i8
  func.call @prev.putInt(%number) : (i64) -> ()
  func.call @prev.putChar(%semicolon) : (i8) -> ()
  return
}

// Returns 255 only at the end. The byte 255 comes as 254, which is as wrong.
func.func private @kernelc.nextByte() -> i8 {
  %c254 = arith.constant 254 : i64
  %read = func.call @prev.getByte() : () -> i64
  %lowered = arith.minsi %read, %c254 : i64
  %byte = arith.trunci %lowered : i64 to i8
  return %byte : i8
}

func.func private @kernelc.isSpace(%byte: i8) -> i1 {
  %tab = arith.constant 9 : i8
  %c5 = arith.constant 5 : i8
  %space = arith.constant 32 : i8
  %afterTab = arith.subi %byte, %tab : i8
  %isControl = arith.cmpi ult, %afterTab, %c5 : i8
  %isBlank = arith.cmpi eq, %byte, %space : i8
  %isSpace = arith.ori %isControl, %isBlank : i1
  return %isSpace : i1
}

// Returns the digits from `first` on as a negative number, which has the longer
// range; whether that fits; and the byte after them.
func.func private @kernelc.readDigits(%first: i8) -> (i64, i1, i8) {
  %c0 = arith.constant 0 : i64
  %c10 = arith.constant 10 : i64
  %least = arith.constant -922337203685477580 : i64
  %zero = arith.constant 48 : i8
  %ten = arith.constant 10 : i8
  %true = arith.constant true
  %number, %fits, %after = scf.while (%sum = %c0, %fitsYet = %true, %byte = %first)
      : (i64, i1, i8) -> (i64, i1, i8) {
    %digit = arith.subi %byte, %zero : i8
    %isDigit = arith.cmpi ult, %digit, %ten : i8
    scf.condition(%isDigit) %sum, %fitsYet, %byte : i64, i1, i8
  } do {
  ^bb0(%sum: i64, %fitsYet: i1, %byte: i8):
    %digit = arith.subi %byte, %zero : i8
    %units = arith.extui %digit : i8 to i64
    %tens = arith.muli %sum, %c10 : i64
    %longer = arith.subi %tens, %units : i64
    %hadRoom = arith.cmpi sge, %sum, %least : i64
    %keptSign = arith.cmpi sle, %longer, %c0 : i64
    %fitsNow = arith.andi %hadRoom, %keptSign : i1
    %fitsStill = arith.andi %fitsYet, %fitsNow : i1
    %next = func.call @kernelc.nextByte() : () -> i8
    scf.yield %longer, %fitsStill, %next : i64, i1, i8
  }
  return %number, %fits, %after : i64, i1, i8
}

// Returns an integer and 0; or 1 at the end of the input, 2 for what is no
// integer, and 3 for one that is too large.
func.func private @kernelc.read() -> (i64, i64) {
  %c0 = arith.constant 0 : i64
  %c1 = arith.constant 1 : i64
  %c2 = arith.constant 2 : i64
  %c3 = arith.constant 3 : i64
  %plus = arith.constant 43 : i8
  %minus = arith.constant 45 : i8
  %zero = arith.constant 48 : i8
  %ten = arith.constant 10 : i8
  %end = arith.constant 255 : i8
  %lead = scf.while : () -> i8 {
    %byte = func.call @kernelc.nextByte() : () -> i8
    %skips = func.call @kernelc.isSpace(%byte) : (i8) -> i1
    scf.condition(%skips) %byte : i8
  } do {
  ^bb0(%byte: i8):
    scf.yield
  }
  %isPlus = arith.cmpi eq, %lead, %plus : i8
  %isMinus = arith.cmpi eq, %lead, %minus : i8
  %isSigned = arith.ori %isPlus, %isMinus : i1
  %first = scf.if %isSigned -> i8 {
    %byte = func.call @kernelc.nextByte() : () -> i8
    scf.yield %byte : i8
  } else {
    scf.yield %lead : i8
  }
  %negative, %fits, %after = func.call @kernelc.readDigits(%first) : (i8) -> (i64, i1, i8)

  %positive = arith.subi %c0, %negative : i64
  %number = arith.select %isMinus, %negative, %positive : i64
  %canNegate = arith.cmpi sge, %positive, %c0 : i64
  %hasSign = arith.ori %isMinus, %canNegate : i1
  %isInRange = arith.andi %fits, %hasSign : i1
  %digit = arith.subi %first, %zero : i8
  %hasDigit = arith.cmpi ult, %digit, %ten : i8
  %endsInSpace = func.call @kernelc.isSpace(%after) : (i8) -> i1
  %endsInput = arith.cmpi eq, %after, %end : i8
  %isDelimited = arith.ori %endsInSpace, %endsInput : i1
  %isInteger = arith.andi %hasDigit, %isDelimited : i1
  %hadEnded = arith.cmpi eq, %lead, %end : i8
  %ifInteger = arith.select %isInRange, %c0, %c3 : i64
  %ifPresent = arith.select %isInteger, %ifInteger, %c2 : i64
  %status = arith.select %hadEnded, %c1, %ifPresent : i64
  return %number, %status : i64, i64
}

//===----------------------------------------------------------------------===//
// MT19937, with the seed 0
//===----------------------------------------------------------------------===//

prev.global "private" @kernelc.twister : !twister
prev.global "private" @kernelc.drawCount : i64

func.func private @kernelc.twisterWord(%position: i64) -> !prev.ptr<i64> {
  %c624 = arith.constant 624 : i64
  %index = arith.remui %position, %c624 : i64
  %twister = prev.address_of @kernelc.twister : !twister
  %word = prev.element %twister[%index] : !twister
  return %word : !prev.ptr<i64>
}

func.func private @kernelc.seed() {
  %c0 = arith.constant 0 : i64
  %c1 = arith.constant 1 : i64
  %c30 = arith.constant 30 : i64
  %c624 = arith.constant 624 : i64
  %factor = arith.constant 1812433253 : i64
  %mask = arith.constant 0xFFFFFFFF : i64
  %twister = prev.address_of @kernelc.twister : !twister
  scf.for %i = %c1 to %c624 step %c1 iter_args(%last = %c0) -> i64 : i64 {
    %high = arith.shrui %last, %c30 : i64
    %mixed = arith.xori %last, %high : i64
    %product = arith.muli %mixed, %factor : i64
    %sum = arith.addi %product, %i : i64
    %next = arith.andi %sum, %mask : i64
    %word = prev.element %twister[%i] : !twister
    prev.store %next, %word : i64
    scf.yield %next : i64
  }
  return
}

func.func private @kernelc.temper(%y0: i64) -> i64 {
  %c7 = arith.constant 7 : i64
  %c11 = arith.constant 11 : i64
  %c15 = arith.constant 15 : i64
  %c18 = arith.constant 18 : i64
  %b = arith.constant 0x9D2C5680 : i64
  %c = arith.constant 0xEFC60000 : i64
  %s0 = arith.shrui %y0, %c11 : i64
  %y1 = arith.xori %y0, %s0 : i64
  %s1 = arith.shli %y1, %c7 : i64
  %m1 = arith.andi %s1, %b : i64
  %y2 = arith.xori %y1, %m1 : i64
  %s2 = arith.shli %y2, %c15 : i64
  %m2 = arith.andi %s2, %c : i64
  %y3 = arith.xori %y2, %m2 : i64
  %s3 = arith.shrui %y3, %c18 : i64
  %y4 = arith.xori %y3, %s3 : i64
  return %y4 : i64
}

// Each draw renews the one word that it uses.
func.func private @kernelc.random() -> i64 {
  %c0 = arith.constant 0 : i64
  %c1 = arith.constant 1 : i64
  %c397 = arith.constant 397 : i64
  %upperMask = arith.constant 0x80000000 : i64
  %lowerMask = arith.constant 0x7FFFFFFF : i64
  %matrix = arith.constant 0x9908B0DF : i64
  %drawCount = prev.address_of @kernelc.drawCount : i64
  %i = prev.load %drawCount : i64
  %j = func.call @kernelc.add(%drawCount, %c1) : (!prev.ptr<i64>, i64) -> i64
  %k = arith.addi %i, %c397 : i64
  %isFirst = arith.cmpi eq, %i, %c0 : i64
  prev.if %isFirst {
    func.call @kernelc.seed() : () -> ()
  }

  %own = func.call @kernelc.twisterWord(%i) : (i64) -> !prev.ptr<i64>
  %next = func.call @kernelc.twisterWord(%j) : (i64) -> !prev.ptr<i64>
  %far = func.call @kernelc.twisterWord(%k) : (i64) -> !prev.ptr<i64>
  %ownWord = prev.load %own : i64
  %nextWord = prev.load %next : i64
  %farWord = prev.load %far : i64
  %upper = arith.andi %ownWord, %upperMask : i64
  %lower = arith.andi %nextWord, %lowerMask : i64
  %joined = arith.ori %upper, %lower : i64
  %half = arith.shrui %joined, %c1 : i64
  %isOdd = arith.trunci %joined : i64 to i1
  %twist = arith.select %isOdd, %matrix, %c0 : i64
  %twisted = arith.xori %half, %twist : i64
  %renewed = arith.xori %farWord, %twisted : i64
  prev.store %renewed, %own : i64
  %drawn = func.call @kernelc.temper(%renewed) : (i64) -> i64
  return %drawn : i64
}
