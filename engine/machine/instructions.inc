// The instruction set. Opcodes, dispatch, liveness and the disassembler all follow from this table,
// and for each row Loop has a method, and successors.inc a row, of the same name.
//
// INSTRUCTION(name, kind, operands)
//
// A `Data` instruction only moves or unifies terms. Goals that a binding woke run before the next
// `Step`. An `Entry` instruction belongs to no clause; one that picks clauses heads a SwitchNode.
//
// The first three letters of `operands` describe the fields a, b and c:
//   r, w  a register that is read, or written      y, s  a frame slot that is read, or written
//   n     a number                                 j     where a test goes if it fails; 0 to fail
// A fourth letter describes a second word:
//   k  constant   f  functor   p  predicate   t  stored term

INSTRUCTION(move, Data, "wr-")               // a = b
INSTRUCTION(load, Data, "wy-")               // a = slot b
INSTRUCTION(load_two, Data, "wyy")           // a = slot b, and the next register = slot c
INSTRUCTION(store, Data, "sr-")              // slot a = b
INSTRUCTION(store_two, Data, "srr")          // slot a = b, and the next slot = c
INSTRUCTION(put_variable, Data, "w--")       // a = a new variable
INSTRUCTION(put_variable_slot, Data, "ws-")  // a = slot b = a new variable
INSTRUCTION(put_constant, Data, "w--k")      // a = the constant
INSTRUCTION(put_stored, Data, "w--t")        // a = a fresh instance of the stored term
INSTRUCTION(put_list, Data, "wrr")           // a = [b|c]
INSTRUCTION(put_structure, Data, "w--f")     // a = a structure, which set_* instructions fill
INSTRUCTION(set_variable, Data, "w--")       // the next argument = a = a new variable
INSTRUCTION(set_value, Data, "r--")          // the next argument = a
INSTRUCTION(set_slot, Data, "y--")           // the next argument = slot a
INSTRUCTION(set_constant, Data, "---k")      // the next argument = the constant

INSTRUCTION(get_value, Data, "rr-")              // unify a with b
INSTRUCTION(get_constant, Data, "r--k")          // unify a with the constant
INSTRUCTION(get_list, Data, "r--")               // read a as a list cell, or bind it to a new one
INSTRUCTION(get_list_variables, Data, "rww")     // unify a with [b|c], both new
INSTRUCTION(get_list_value, Data, "rrw")         // unify a with [b|c], where c is new
INSTRUCTION(get_structure, Data, "r--f")         // read a as this structure, or bind it to a new one
INSTRUCTION(unify_variable, Data, "w--")         // a = the next argument
INSTRUCTION(unify_variables, Data, "ww-")        // a and b = the next two arguments
INSTRUCTION(unify_value, Data, "r--")            // unify a with the next argument
INSTRUCTION(unify_constant, Data, "---k")        // unify the constant with the next argument
INSTRUCTION(unify_void, Data, "n--")             // pass over a arguments

INSTRUCTION(add, Step, "wrr")            // a = b + c; likewise the others
INSTRUCTION(add_constant, Step, "wr-k")  // a = b + the constant
INSTRUCTION(subtract, Step, "wrr")
INSTRUCTION(multiply, Step, "wrr")
INSTRUCTION(divide, Step, "wrr")
INSTRUCTION(modulo, Step, "wrr")
INSTRUCTION(bit_and, Step, "wrr")
INSTRUCTION(bit_or, Step, "wrr")
INSTRUCTION(shift_left, Step, "wrr")
INSTRUCTION(shift_right, Step, "wrr")
INSTRUCTION(evaluate, Step, "wr-")           // a is b
INSTRUCTION(compare, Step, "rrj")            // the flags say which orders of a and b pass
INSTRUCTION(compare_constant, Step, "r-jk")  // the same, with the constant for b
INSTRUCTION(identical, Step, "rrj")          // a == b, or a \== b, as the flags say
INSTRUCTION(test_type, Step, "rnj")          // a has one of the types in the set b
INSTRUCTION(argument, Step, "wrr")           // arg(b, c, a)
INSTRUCTION(functor, Step, "rrrp")           // functor(a, b, c)
INSTRUCTION(builtin, Step, "rrrp")           // a built-in of up to three arguments, without a call
INSTRUCTION(watch, Data, "rn-p")         // tell the watcher of a, at the WatchPoint b

INSTRUCTION(allocate, Data, "n--")             // push a frame of a slots
INSTRUCTION(qualify, Data, "---p")             // give the callee's meta-arguments its module
INSTRUCTION(call, Step, "nnnp")                // a slots are set; b and c have a bit for each dead one
INSTRUCTION(execute, Step, "---p")             // the last call of a clause without a frame
INSTRUCTION(deallocate_execute, Step, "n--p")  // pop the frame of a slots, then the same
INSTRUCTION(proceed, Step, "---")              // return
INSTRUCTION(deallocate_proceed, Step, "n--")   // pop the frame of a slots, and return
INSTRUCTION(neck, Step, "---")                 // the leading tests passed: complete the choice point
INSTRUCTION(neck_cut, Step, "---")             // a cut before the first call
INSTRUCTION(get_barrier, Data, "w--")          // a = where a cut in this clause cuts to
INSTRUCTION(get_choice, Step, "w--")           // a = the latest choice point
INSTRUCTION(cut, Step, "r--")                  // drop the choice points above a
INSTRUCTION(soft_cut, Step, "r--")             // drop the alternatives of choice point a alone
INSTRUCTION(fail, Step, "---")                 // the goal fail

INSTRUCTION(backtrack, Entry, "---")            // resume a choice point
INSTRUCTION(switch_on_argument, Entry, "r--")   // go where the table says for a's principal symbol
INSTRUCTION(switch_on_subterm, Entry, "---")    // the same, for a symbol within an argument
INSTRUCTION(switch_on_order, Entry, "---")      // go where the node says for the order of two integers
INSTRUCTION(refine, Entry, "---")               // decide what the node is to do, and do it
INSTRUCTION(try_listed, Entry, "---")           // try the node's clauses: several, the first compiled
INSTRUCTION(try_span, Entry, "---")             // try the node's clauses, whatever they are
INSTRUCTION(select, Entry, "---")               // try the clauses that the index gives
INSTRUCTION(match_fact, Entry, "---")           // unify with a fact that has no code, and return
INSTRUCTION(prepare, Entry, "---")              // make the callee's entry code, and go there
INSTRUCTION(forward, Entry, "---")              // call the definition that the callee stands for
INSTRUCTION(run_builtin, Entry, "---")          // run the callee's C++ function, and return
INSTRUCTION(run_control, Entry, "---")          // go where the callee's C++ function says
INSTRUCTION(meta_call, Entry, "---")            // call/N
INSTRUCTION(enter_callee, Entry, "---")         // execute the callee
INSTRUCTION(poll, Entry, "---")                 // collect, check limits, tell monitors; then call
INSTRUCTION(resume, Entry, "---")               // go back to where the machine was interrupted
INSTRUCTION(leave_monitored, Entry, "---")      // a monitored call succeeded
INSTRUCTION(try_followed, Entry, "---")         // try the clauses of a monitored or watched call
INSTRUCTION(retry_watched, Entry, "---")        // resume the latest choice point, and tell the watcher
INSTRUCTION(leave_watched, Entry, "---")        // a watched call succeeded
INSTRUCTION(answer, Entry, "---")               // the query succeeded
