prev_add_tool(prev PrevDriver)
prev_add_tool(prev-mmix PrevMMIXMachine PrevSource PrevSupport)
prev_add_tool(prev-opt MLIROptLib PrevPipelines)
prev_add_tool(prev-translate PrevDriver)
