local harness = require('harness')

require('grammar-ls').setup()
harness.open_arithmetic()
local grammar = vim.api.nvim_get_current_buf()

vim.cmd('GrammarClass')
local ladder = harness.wait_for_window('no +%* prefix +%S')
assert(ladder:find('yes +lalr1'), ladder)
assert(vim.api.nvim_get_current_buf() == grammar, 'the cursor left the grammar')

-- Completion must know each class that the server does.
local keys = vim.fn.getcompletion('GrammarTable ', 'cmdline')
assert(#keys == #vim.split(ladder, '\n'), vim.inspect(keys))
for _, key in ipairs(keys) do
  assert((ladder .. ' '):gsub('\n', ' '):find(' ' .. key .. ' ', 1, true), key)
end

vim.cmd('GrammarTable')
harness.wait_for_window('E %+ T.*⋗')
vim.cmd('GrammarParse id + "')
harness.wait_for_window('unexpected')
vim.cmd('GrammarParse (id + id) * id')
harness.wait_for_window('accepted')
vim.api.nvim_win_call(vim.fn.win_getid(2), function()
  assert(vim.startswith(vim.api.nvim_get_current_line(), 'accepted'), 'the verdict is out of sight')
end)
assert(#vim.api.nvim_list_wins() == 2, 'each answer opened a window of its own')

vim.cmd('GrammarTable nonsense')
harness.wait_for_notification('no class "nonsense"')

vim.cmd('GrammarClass lalr1')
harness.wait_for_codes({})
assert(harness.text(0):find('grammar-ls: class=lalr1', 1, true), harness.text(0))
vim.cmd('GrammarClass default')
harness.wait_for_codes({ 'prefix/rule-3', 'prefix/rule-3' })

vim.lsp.codelens.refresh()
harness.wait_for('the code lens', function()
  return #vim.lsp.codelens.get(grammar) == 1
end)
vim.api.nvim_win_set_cursor(0, { 1, 0 })
vim.lsp.codelens.run()
harness.wait_for_window('yes +lalr1')
