-- Starts typescript-language-server for TypeScript and JavaScript files. It loads the project's own `typescript`.
vim.o.completeopt = "menuone,noselect"

-- Neovim 0.7 has only the older name, which 0.11 deprecates.
local start = vim.lsp.start or vim.lsp.start_client

vim.api.nvim_create_autocmd("FileType", {
    pattern = { "typescript", "typescriptreact", "javascript", "javascriptreact" },
    callback = function(event)
        TypeScriptClient = TypeScriptClient or start({
            cmd = { "typescript-language-server", "--stdio" },
            root_dir = vim.fn.getcwd(),
            init_options = { disableAutomaticTypingAcquisition = true },
        })
        vim.lsp.buf_attach_client(event.buf, TypeScriptClient)
        vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
        vim.keymap.set("n", "K", vim.lsp.buf.hover, { buffer = event.buf })
    end,
})
