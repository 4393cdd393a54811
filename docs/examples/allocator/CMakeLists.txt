cmake_minimum_required(VERSION 3.24)
project(ColourGraph LANGUAGES CXX)

find_package(Prev REQUIRED)
prev_add_plugin(ColourGraph ColourGraph.cpp)
