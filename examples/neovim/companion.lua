-- Starts TypeScript 7's server and the language server, for a project that has both `typescript@7` and `open-unions-lsp`.
-- Ctrl-X Ctrl-U completes from both, and K shows the hover of both.
vim.o.completeopt = "menuone,noselect"

local commands = { { "node_modules/.bin/tsc", "--lsp", "--stdio" }, { "node_modules/.bin/open-unions-lsp", "--stdio" } }
local clients = {}
-- Neovim 0.7 has only the older name, which 0.11 deprecates.
local start = vim.lsp.start or vim.lsp.start_client

local function ask_all(method)
    local results = {}
    for _, response in pairs(vim.lsp.buf_request_sync(0, method, vim.lsp.util.make_position_params(0, "utf-16"), 2000) or {}) do
        table.insert(results, response.result)
    end
    return results
end

-- Neovim's own omnifunc shows one server's list at a time.
local items = {}
function CompleteFromAll(find_start)
    if find_start == 0 then return items end
    items = {}
    for _, list in ipairs(ask_all("textDocument/completion")) do
        for _, item in ipairs(list.items or list) do table.insert(items, item.label) end
    end
    return vim.fn.match(vim.fn.getline("."):sub(1, vim.fn.col(".") - 1), "\\k*$")
end

local function hover_from_all()
    local lines = {}
    for _, hover in ipairs(ask_all("textDocument/hover")) do vim.lsp.util.convert_input_to_markdown_lines(hover.contents, lines) end
    if #lines > 0 then vim.lsp.util.open_floating_preview(lines, "markdown", {}) end
end

vim.api.nvim_create_autocmd("FileType", {
    pattern = { "typescript", "typescriptreact", "javascript", "javascriptreact" },
    callback = function(event)
        for index, cmd in ipairs(commands) do
            clients[index] = clients[index] or start({
                name = cmd[1],
                cmd = cmd,
                root_dir = vim.fn.getcwd(),
                settings = { typescript = { disableAutomaticTypeAcquisition = true } },
            })
            vim.lsp.buf_attach_client(event.buf, clients[index])
        end
        vim.bo[event.buf].completefunc = "v:lua.CompleteFromAll"
        vim.keymap.set("n", "K", hover_from_all, { buffer = event.buf })
    end,
})
