local M = {}

---What `vim.notify` was given.
---@type string[]
M.notifications = {}

---@param what string
---@param condition fun(): any
function M.wait_for(what, condition)
  local met = vim.wait(30000, function()
    return condition() and true or false
  end, 20)
  assert(met, 'timed out waiting for ' .. what .. '; notifications: ' .. vim.inspect(M.notifications))
end

---@param buffer integer
---@return string
function M.text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, true), '\n')
end

---Waits until some window shows a match for the Lua pattern, and gives all that it shows.
---@param pattern string
---@return string
function M.wait_for_window(pattern)
  local text
  M.wait_for('a window with ' .. pattern, function()
    for _, window in ipairs(vim.api.nvim_list_wins()) do
      text = M.text(vim.api.nvim_win_get_buf(window))
      if text:find(pattern) then
        return true
      end
    end
  end)
  return text
end

---@param pattern string
function M.wait_for_notification(pattern)
  M.wait_for('a notification with ' .. pattern, function()
    return table.concat(M.notifications, '\n'):find(pattern)
  end)
end

---Waits until the current buffer has just these diagnostics.
---@param codes string[]
function M.wait_for_codes(codes)
  M.wait_for('diagnostics ' .. vim.inspect(codes), function()
    local found = vim.tbl_map(function(diagnostic)
      return diagnostic.code or diagnostic.user_data.lsp.code
    end, vim.diagnostic.get(0))
    return vim.deep_equal(found, codes)
  end)
end

function M.open_arithmetic()
  vim.cmd('edit arithmetic.bnf')
  M.wait_for_codes({ 'prefix/rule-3', 'prefix/rule-3' })
end

---Runs a test and leaves Neovim, with status 1 if it failed.
---@param path string
function M.run(path)
  vim.notify = function(message)
    table.insert(M.notifications, message)
  end
  local passed, failure = xpcall(dofile, debug.traceback, path)
  if not passed then
    io.stderr:write(failure, '\n')
  end
  vim.cmd(passed and 'qall!' or 'cquit 1')
end

return M
