local client = require('grammar-ls.client')

local M = {}

---@class GrammarLsVerdict
---@field key string
---@field title string
---@field checked boolean
---@field holds boolean? Neither true nor false where a limit stopped the check.
---@field reason string

local class_keys = {
  'prefix', 'lookback', 'parenthesis', 'simple', 'weak', 'smsp', 'overlap', 'labelled', 'labelled-simultaneous',
  'll1', 'lr0', 'slr1', 'lalr1', 'lr1',
}

local tallest_window = 20

---The buffer that shows answers.
---@type integer?
local output

---Shows the answer under the grammar, and leaves the cursor where it is.
---@param result { text: string }
local function show(result)
  if not output or not vim.api.nvim_buf_is_valid(output) then
    output = vim.api.nvim_create_buf(false, true)
    vim.bo[output].bufhidden = 'wipe'
    vim.keymap.set('n', 'q', '<Cmd>close<CR>', { buffer = output })
  end
  local lines = vim.split((result.text:gsub('\n$', '')), '\n')
  vim.bo[output].modifiable = true
  vim.api.nvim_buf_set_lines(output, 0, -1, true, lines)
  vim.bo[output].modifiable = false

  if vim.fn.bufwinid(output) == -1 then
    local origin = vim.api.nvim_get_current_win()
    vim.cmd('belowright sbuffer ' .. output .. ' | setlocal nowrap nonumber norelativenumber nospell')
    vim.api.nvim_set_current_win(origin)
  end
  local window = vim.fn.bufwinid(output)
  vim.api.nvim_win_set_height(window, math.min(#lines, tallest_window, math.floor(vim.o.lines / 2)))
  vim.api.nvim_win_set_cursor(window, { 1, 0 })
end

---Shows the end of the trace and the verdict under it, which a long trace would push out of sight.
---@param result { text: string }
local function show_parse(result)
  show(result)
  vim.api.nvim_win_call(vim.fn.bufwinid(output), function()
    vim.fn.search([[^\(accepted\|rejected\)]])
    vim.cmd('normal! zz')
  end)
end

---@param verdict GrammarLsVerdict
---@return string
local function describe(verdict)
  local answer = verdict.holds == true and 'yes' or verdict.holds == false and 'no' or '?'
  return vim.trim(('%-3s %s %-21s %s'):format(answer, verdict.checked and '*' or ' ', verdict.key, verdict.reason))
end

local function show_classes()
  client.request('grammar/classes', {}, function(result)
    show({ text = table.concat(vim.tbl_map(describe, result.classes), '\n') })
  end)
end

---@param key string
local function switch_class(key)
  local buffer = vim.api.nvim_get_current_buf()
  local tick = vim.api.nvim_buf_get_changedtick(buffer)
  client.request('grammar/switchClass', { class = key == 'default' and '' or key }, function(edits, server)
    if vim.api.nvim_buf_is_loaded(buffer) and vim.api.nvim_buf_get_changedtick(buffer) == tick then
      vim.lsp.util.apply_text_edits(edits, buffer, server.offset_encoding)
    else
      client.notify('the buffer changed meanwhile, so its class was left as it is')
    end
  end)
end

---@param key string
local function show_table(key)
  client.request('grammar/table', { class = key, format = 'text' }, show)
end

---@param others string[]
---@return fun(lead: string): string[]
local function complete_keys(others)
  return function(lead)
    return vim.tbl_filter(function(key)
      return vim.startswith(key, lead)
    end, vim.list_extend(vim.deepcopy(class_keys), others))
  end
end

function M.define()
  vim.lsp.commands['grammar-ls.showClasses'] = show_classes

  vim.api.nvim_create_user_command('GrammarClass', function(command)
    if command.args == '' then
      show_classes()
    else
      switch_class(command.args)
    end
  end, { nargs = '?', complete = complete_keys({ 'none', 'default' }), desc = 'List the classes, or switch to one' })

  vim.api.nvim_create_user_command('GrammarTable', function(command)
    if command.args ~= '' then
      return show_table(command.args)
    end
    local buffer = vim.api.nvim_get_current_buf()
    client.request('grammar/classes', { checkedOnly = true }, function(result)
      vim.api.nvim_buf_call(buffer, function()
        show_table(result.classes[1] and result.classes[1].key or 'prefix')
      end)
    end)
  end, { nargs = '?', complete = complete_keys({}), desc = "Show a class's table" })

  vim.api.nvim_create_user_command('GrammarParse', function(command)
    client.request('grammar/parse', { input = command.args, format = 'text' }, show_parse)
  end, { nargs = '*', desc = 'Parse an input with this grammar' })
end

return M
