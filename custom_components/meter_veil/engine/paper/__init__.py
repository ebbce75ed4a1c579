"""The integer model of "Universal Mutual Information Privacy Guarantees for Smart Meters".

The paper is by Arrieta, Esnaola and Effros, and lemmas and theorems carry its numbers. Energy is
in whole units, prices are for one unit, and leakage is in bits over all the steps unless a name
says otherwise. docs/developers/mathematics.md lists where the code departs from the text.
"""
