#include "core/chem/condensed.hpp"

#include <gtest/gtest.h>

#include "tests/core/chem/molecules.hpp"

namespace deltah {
namespace {

TEST(CondensedFormula, IsReadAsItsStructure) {
  for (const auto& [formula, smiles] : std::vector<std::pair<std::string_view, std::string_view>>{
           {"CH3CH3", "CC"},
           {"CH2=CH2", "C=C"},
           {"H2C=CH2", "C=C"},
           {"CH3CHCH2", "CC=C"},
           {"HC#CH", "C#C"},
           {"CH3(CH2)6CH3", "CCCCCCCC"},
           {"CH3CH(CH3)CH2CH3", "CC(C)CC"},
           {"C(CH3)4", "CC(C)(C)C"},
           {"(CH3)3CCH2CH(CH3)2", "CC(C)(C)CC(C)C"},
           {"CH2=C(CH3)CH=CH2", "C=C(C)C=C"},
           {"C2H5OH", "CCO"},
           {"CH3-CH2-OH", "CCO"},
           {"EtOH", "CCO"},
           {"CH3OCH3", "COC"},
           {"(C2H5)2O", "CCOCC"},
           {"(CH3CH2)2O", "CCOCC"},
           {"CH3CHOHCH3", "CC(C)O"},
           {"HOCH2CH2OH", "OCCO"},
           {"CH3CHO", "CC=O"},
           {"(CH3)2CO", "CC(C)=O"},
           {"CH3C(O)CH3", "CC(C)=O"},
           {"CH3COOH", "CC(=O)O"},
           {"CH3CO2H", "CC(=O)O"},
           {"HCOOCH3", "COC=O"},
           {"CH3COOC2H5", "CCOC(C)=O"},
           {"CH3OOCCH3", "COC(C)=O"},
           {"(COOH)2", "OC(=O)C(=O)O"},
           {"HOOCCH2COOH", "OC(=O)CC(=O)O"},
           {"(CH3)3COOH", "CC(C)(C)OO"},
           {"(CH3CO)2O", "CC(=O)OC(C)=O"},
           {"CO(NH2)2", "NC(N)=O"},
           {"CH3CN", "CC#N"},
           {"CH3ONO", "CON=O"},
           {"C2H5NO2", "CC[N+](=O)[O-]"},
           {"C6H5CH=CH2", "C=Cc1ccccc1"},
           {"Cl2CHCH3", "CC(Cl)Cl"},
           {"CH2ClCH2Cl", "ClCCCl"},
           {"(CH3)2SO", "CS(C)=O"}}) {
    const auto read = readCondensedFormula(formula);
    ASSERT_TRUE(read) << formula;
    EXPECT_EQ(canonicalSmiles(read->molecule), canonical(smiles)) << formula;
    EXPECT_FALSE(read->assumesStraightChain) << formula;
  }
}

TEST(CondensedFormula, SaysWhenItAssumesAStraightChain) {
  EXPECT_TRUE(readCondensedFormula("C4H9OH").value().assumesStraightChain);
}

TEST(CondensedFormula, IsNotReadWhereItGivesNoOneStructure) {
  for (const std::string_view formula :
       {"", "C4H8", "C2H6O", "CH3CH2", "(CH2)6", "CH3=CH3", "CH3CH3CH3", "C6H4(CH3)2",
        "CH3(CH2)400CH3", "CH3(", "CH3COONa"}) {
    EXPECT_FALSE(readCondensedFormula(formula)) << formula;
  }
}

}  // namespace
}  // namespace deltah
