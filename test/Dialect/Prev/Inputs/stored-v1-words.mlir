module {
  prev.data "private" @text = "a\00b"
  prev.data @tail = -7 + @text
  prev.data "private" @stdout
  func.func @ops(%arg0: i64) {
    %tail = prev.data_address @tail
    %ops = prev.function_address @ops
    %kind, %payload = prev.try asynchronous {
      %0 = prev.load_word volatile %tail[%arg0]
      %1 = prev.call_indirect %ops(%0, %arg0)
      prev.store_word %1, %tail
    }
    prev.switch %kind
    case -1 {
    }
    default {
      prev.throw %kind(%payload)
    }
    return
  }
}

