//===- QuickLexer.h - A short cut through a lexer ---------------*- C++ -*-===//

#ifndef PREV_FRONTEND_PARSING_QUICKLEXER_H
#define PREV_FRONTEND_PARSING_QUICKLEXER_H

#include "llvm/ADT/StringRef.h"

#include <Lexer.h>
#include <atn/LexerATNSimulator.h>
#include <atn/LexerActionExecutor.h>
#include <dfa/DFA.h>

#include <array>

namespace prev {

/// ANTLR's lexer builds an automaton as it goes, but takes a lock and searches
/// a hash table for each byte. This follows the edges that it has already made
/// in a plain table, and leaves every other token to it.
template <typename Generated>
class QuickLexer : public Generated {
public:
  QuickLexer(antlr4::CharStream *input, llvm::StringRef text)
      : Generated(input), text(text) {}

  std::unique_ptr<antlr4::Token> nextToken() override {
    auto *simulator =
        this->template getInterpreter<antlr4::atn::LexerATNSimulator>();
    while (true) {
      size_t start = this->_input->index();
      auto [state, end] = match(simulator->getDFA(this->mode).s0, start);
      if (!state || (state->lexerActionExecutor && !isSkipped(*state)))
        return Generated::nextToken();

      size_t line = simulator->getLine();
      size_t column = simulator->getCharPositionInLine();
      llvm::StringRef word = text.slice(start, end);
      size_t lineEnd = word.rfind('\n');
      simulator->setLine(line + word.count('\n'));
      simulator->setCharPositionInLine(lineEnd == word.npos
                                           ? column + word.size()
                                           : word.size() - lineEnd - 1);
      this->_input->seek(end);
      if (!state->lexerActionExecutor)
        return this->_factory->create({this, this->_input}, state->prediction,
                                      "", antlr4::Token::DEFAULT_CHANNEL, start,
                                      end - 1, line, column);
    }
  }

private:
  using State = antlr4::dfa::DFAState;
  /// ANTLR keeps no edges for other bytes.
  static constexpr size_t kSymbols = 128;

  static bool isSkipped(const State &state) {
    const auto &actions = state.lexerActionExecutor->getLexerActions();
    return actions.size() == 1 && actions.front()->getActionType() ==
                                      antlr4::atn::LexerActionType::SKIP;
  }

  State *follow(State *state, uint8_t byte) {
    if (static_cast<size_t>(state->stateNumber) >= edges.size())
      edges.resize(state->stateNumber + 1);
    State *&next = edges[state->stateNumber][byte];
    if (auto known = next ? state->edges.end() : state->edges.find(byte);
        known != state->edges.end())
      next = known->second;
    return next;
  }

  /// Returns the state that accepts the longest token, and where that ends.
  /// Returns no state if the automaton cannot tell yet.
  std::pair<State *, size_t> match(State *state, size_t offset) {
    std::pair<State *, size_t> longest;
    while (state && offset < text.size() &&
           text.bytes_begin()[offset] < kSymbols) {
      state = follow(state, text[offset++]);
      if (state == antlr4::atn::ATNSimulator::ERROR.get())
        return longest;
      if (state && state->isAcceptState)
        longest = {state, offset};
    }
    return {};
  }

  llvm::StringRef text;
  std::vector<std::array<State *, kSymbols>> edges;
};

} // namespace prev

#endif // PREV_FRONTEND_PARSING_QUICKLEXER_H
