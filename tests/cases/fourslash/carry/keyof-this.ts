// Inside its class, `keyof this | string` suggests the members of the class.
class Cart {
    total = 0;
    watch(name: keyof this | string) {
        this.watch("/*1*/");
    }
}
//? 1 offers ["total", "watch"]
