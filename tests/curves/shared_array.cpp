#include "curves/support/shared_array.h"
#include "support/data.h"

using namespace batten;

TEST_CASE("a shared array acts as a vector does, and its copies stay as they were") {
    constexpr std::size_t leaf = SharedArray<int>::leafSize;
    test::Random random(1);
    std::vector<int> plain(3 * leaf + 5, 7);
    SharedArray<int> array(plain.size(), 7);
    // Edits near the front overgrow the first leaf many times, and then use up leaf after leaf.
    for (const bool growing : {true, false}) {
        for (int round = 0; round < 10; ++round) {
            const SharedArray<int> copy = array;
            const std::vector<int> before = plain;
            for (int edit = 0; edit < 500; ++edit) {
                const std::size_t at = random.below(100), anywhere = random.below(plain.size());
                array.set(anywhere, plain[anywhere] = edit);
                if (growing) {
                    array.insert(at, -edit);
                    plain.insert(plain.begin() + std::ptrdiff_t(at), -edit);
                } else {
                    array.erase(at);
                    plain.erase(plain.begin() + std::ptrdiff_t(at));
                }
            }
            array.insert(array.size(), round);
            plain.push_back(round);
            CHECK(array.toVector() == plain);
            CHECK(copy.toVector() == before);
            CHECK(array == SharedArray<int>(plain));
            for (std::size_t k = 0; k < array.leafCount(); ++k)
                CHECK((!array.leaf(k).empty() && array.leaf(k).size() < 2 * leaf));
        }
    }
    while (!array.empty())
        array.erase(array.size() - 1);
    array.append(4);
    CHECK(array == SharedArray<int>{4});
}

TEST_CASE("a difference takes in shared leaves that have shifted") {
    SharedArray<int> sparse(5000, 0);
    sparse.set(2500, 1);
    SharedArray<int> moved = sparse;
    moved.erase(0);
    moved.append(0);
    REQUIRE(moved.sharesLeaf(sparse, 2));
    CHECK(moved.difference(sparse).first == 2499);
    CHECK(moved.difference(sparse).last == 2501);
}
