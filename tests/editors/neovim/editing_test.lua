local harness = require('harness')

---Applies, at the first warning, the first fix whose title has `words`.
---@param words string
local function fix(words)
  local warning = vim.diagnostic.get(0)[1]
  vim.api.nvim_win_set_cursor(0, { warning.lnum + 1, warning.col })
  vim.ui.select = function(items, options, choose)
    for index, item in ipairs(items) do
      if options.format_item(item):lower():find(words) then
        return choose(item, index)
      end
    end
    vim.notify('no fix has "' .. words .. '": ' .. vim.inspect(vim.tbl_map(options.format_item, items)))
  end
  vim.lsp.buf.code_action()
end

require('grammar-ls').setup()
harness.open_arithmetic()
assert(vim.diagnostic.get(0)[1].severity == vim.diagnostic.severity.WARN)

vim.lsp.buf.hover()
local hover = harness.wait_for_window('F%(E%)')
assert(hover:find('I%(E%)') and hover:find('C%(E%)'), hover)

fix('wrap')
harness.wait_for_codes({ 'prefix/rule-3' })
fix('left recursion')
harness.wait_for_codes({})
assert(not harness.text(0):find('E %-> E '), harness.text(0))
